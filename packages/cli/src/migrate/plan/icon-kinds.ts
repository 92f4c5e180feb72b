import type { Markup, MarkupCase } from "@iconlayer/adapters/internal";
import { installedSet, type IconOrigin, type Library } from "@iconlayer/scan";
import { casesFor, installedVersion, merged, suitsVersion } from "../../rewrite/markup-cases.js";
import type { IconSite } from "../survey/survey.js";
import { BY_HAND, Left } from "./left.js";

/** Icons that render alike, so that one rewrite suits them all. */
export interface IconKind {
  library: Library;
  markup: Markup;
  /** Undefined where it may be any icon of the kind. */
  icons: IconOrigin[] | undefined;
}

const OWN_WAYS: Record<Library["renders"], string> = {
  styled: "brings its own styling, which Icon would not keep",
  data: "holds data, which another component draws",
  svg: "renders in a way that is not described",
};

function markupOf({ markup, title, renders }: Library): Markup {
  if (!markup) throw new Left(`${title} ${OWN_WAYS[renders]}`, BY_HAND);
  return markup;
}

function kindsOfAny(library: Library, path: string): IconKind[] {
  const markup = markupOf(library);
  const version = installedVersion(library.package, path);
  const cases = (markup.cases ?? []).filter((each) => suitsVersion(each, version));
  const isForAll = ({ set, name }: MarkupCase): boolean => !set && !name;
  return [undefined, ...cases.filter((each) => !isForAll(each))].map((special) => ({
    library,
    markup: merged(
      markup,
      cases.filter((each) => each === special || isForAll(each)),
    ),
    icons: undefined,
  }));
}

function casesOf(icon: IconOrigin): MarkupCase[] {
  const { library, set = "" } = icon.source;
  return casesFor(library.markup, { set, name: icon.icon, version: installedSet(icon)?.version });
}

export function readsProvider(icon: IconOrigin): boolean {
  const { markup } = icon.source.library;
  return !!markup && !!merged(markup, casesOf(icon)).provider;
}

/** The kinds of icon that an element may draw. */
export function iconKinds({ file, icons, types }: IconSite): IconKind[] {
  const kinds = new Map<string, IconKind & { icons: IconOrigin[] }>();
  for (const { origin } of icons) {
    const { library } = origin.source;
    const markup = markupOf(library);
    const set = installedSet(origin);
    if (set && !set.find(origin.icon)) {
      throw new Left(
        `${set.specifier} ${set.version} has no ${origin.icon}`,
        "Import an icon that it has",
      );
    }
    const cases = casesOf(origin);
    const key = [library.package, ...cases.map((each) => markup.cases!.indexOf(each))].join();
    if (!kinds.has(key)) kinds.set(key, { library, markup: merged(markup, cases), icons: [] });
    kinds.get(key)!.icons.push(origin);
  }
  const named = [...kinds.values()].filter(({ library }) => !types.includes(library));
  return [...named, ...types.flatMap((library) => kindsOfAny(library, file.path))];
}
