import { installedSet, type IconOrigin } from "@iconlayer/scan";
import { objectKeys } from "../../rewrite/object-keys.js";
import { idOf } from "../../rewrite/values.js";
import { ANY_CLASS } from "../survey/stylesheets.js";
import type { IconDraft } from "./icon-draft.js";
import { UNSET } from "./inheritance.js";
import { valueToPin } from "./keep-inherited.js";
import { BY_HAND, Left } from "./left.js";

const squeeze = (name: string): string => name.replace(/\W/g, "").toLowerCase();
const kebabCase = (name: string): string =>
  name.replace(/(?<=.)([A-Z])|(?<=\D)(\d)/g, "-$&").toLowerCase();

/** Those of an icon's own classes, such as `lucide-house`, that something selects. */
function selectedClassesOf(
  { markup, library, selected }: IconDraft,
  origin: IconOrigin,
  base: string,
): string[] {
  const icon = installedSet(origin)?.find(origin.icon);
  const aliases = (markup.classesAliases && icon?.aliases) || [];
  const names = [icon?.name ?? origin.icon, ...aliases].map((name) =>
    library.affixes ? name.replace(library.affixes, "") : name,
  );
  const own = [...selected.keys()].filter((name) =>
    names.some((each) => squeeze(name) === squeeze(base + each)),
  );
  if (!selected.has(ANY_CLASS)) return own.sort();
  const isFileKebab = icon?.file === icon?.file?.toLowerCase();
  return [...new Set([`${base}-${(isFileKebab && icon?.file) || kebabCase(names[0]!)}`, ...own])];
}

/** The classes for the icon's name that must stay. They must be the same for all that may be drawn. */
function namedClasses(draft: IconDraft, base: string): string[] {
  const selected = [...draft.selected];
  const [, selection] =
    selected.find(([name]) => name === ANY_CLASS || name.startsWith(`${base}-`)) ?? [];
  if (!selection) return [];
  const lists = draft.kind.icons?.map((origin) => selectedClassesOf(draft, origin, base)) ?? [];
  const [first] = lists;
  if (first && lists.every((list) => list.join() === first.join())) return first;
  throw new Left(
    `${selection.selector} selects a class that depends on which icon is drawn, and Icon sets none`,
    "Select a class of your own",
  );
}

/** The library's own class names that `Icon` would drop and something in the project selects. */
function libraryClasses(draft: IconDraft, base: string, isProvided: boolean): string[] {
  const selected = draft.selected;
  const needsBase = !isProvided && (selected.has(base) || selected.has(ANY_CLASS));
  return [...(needsBase ? [base] : []), ...namedClasses(draft, base)];
}

/** An icon's own class or style is added to an `IconProvider`'s. */
function keepProvided(draft: IconDraft, setting: string): void {
  const ways = draft.inherited(setting);
  if (draft.markup.provider?.replacesDefaults && draft.props.has(setting)) {
    if (ways.some(({ after }) => after !== UNSET)) {
      throw new Left(
        `its ${setting} replaces a provider's in ${draft.library.title}, and would be added to it under Icon`,
        BY_HAND,
      );
    }
    if (draft.own(setting)?.optional === false) return;
  }
  valueToPin(draft, setting);
}

export function keepClasses(draft: IconDraft): void {
  const { className } = draft.library;
  const base = className?.kept === false ? className.base : undefined;
  const ways = draft.inherited("className");
  // An IconProvider may give the library's class back to all its icons at once.
  const restores = ways.map(
    ({ before, after }) => !!base && before === UNSET && after === idOf(base),
  );
  const isRestored = ways.every(
    (way, at) => restores[at] || (way.before === UNSET && way.after === UNSET),
  );
  const hadClass = !draft.markup.classNameReplaces || !draft.props.has("className");
  if (!isRestored || !hadClass) keepProvided(draft, "className");
  const names = base && hadClass ? libraryClasses(draft, base, restores.every(Boolean)) : [];
  if (names.length > 0) draft.addClasses(names);
}

export function keepStyle(draft: IconDraft): void {
  keepProvided(draft, "style");
  keepProvided(draft, "attr");
  // Under Icon a prop beats a provider's style of the same name.
  const beaten = draft
    .inherited("style")
    .flatMap(({ to }) => objectKeys(to?.settings.get("style")?.found ?? [])?.possible ?? [])
    .find((key) => draft.props.has(key));
  if (beaten)
    throw new Left(
      `a provider's style beats its ${beaten} now, and would not under Icon`,
      `Remove its ${beaten}`,
    );
}
