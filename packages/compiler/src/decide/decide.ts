import type { IconSet } from "@iconlayer/scan";
import { dirname } from "node:path";
import type { At } from "../collect/reason.js";
import { isFromLibrary, type Usage, type UsedIcon } from "../collect/usage.js";
import type { Demands } from "../demand/find-demands.js";
import type { BuildPlan, IconPlan, Mode, SetName } from "./build-plan.js";
import { chooseForms, type DecideOptions, type Facts, type Form } from "./choose-forms.js";
import { chooseGlyphs } from "./choose-glyphs.js";
import { chooseParts } from "./choose-parts.js";
import { hasStandaloneModules } from "./library-module.js";
import { Files } from "./plan-files.js";
import { Modules } from "./plan-modules.js";
import { planNames } from "./plan-names.js";
import { addBarrel, findShared } from "./plan-sharing.js";
import { drawingsOf } from "./shipped-glyph.js";

const setName = ({ specifier }: IconSet, { file }: At): SetName => [specifier, dirname(file!)];

function toIconPlan(
  { artwork, at, pinned }: Pick<UsedIcon, "artwork" | "at" | "pinned">,
  { weights, ...form }: Form,
): IconPlan {
  const { id, label } = artwork;
  const library = isFromLibrary(artwork)
    ? { set: setName(artwork.set, at), name: artwork.name }
    : undefined;
  return {
    id,
    label,
    at,
    library,
    isPinned: !!pinned,
    weights: Object.fromEntries(weights),
    ...form,
  };
}

/** The icons that only a dependency imports, or a file that cannot be rewritten. */
function pinnedIcons({ pinned }: Usage, planned: IconPlan[]): IconPlan[] {
  const known = new Set(planned.map(({ id }) => id));
  return pinned.flatMap(({ artwork, reason }) => {
    const form: Form = { form: "library", whyWhole: reason, glyph: undefined, weights: new Map() };
    return artwork && !known.has(artwork.id)
      ? toIconPlan({ artwork, at: reason, pinned: reason }, form)
      : [];
  });
}

function unloadedRoots({ usage, options }: Facts): string[] {
  const sets = new Set(
    [...usage.files.values()].flatMap(({ imports }) => imports.map(({ set }) => set)),
  );
  const unloaded = [...sets].filter(
    (set) => !usage.libraries.get(set.library)!.loadsRoot && hasStandaloneModules(set),
  );
  const names = new Set(unloaded.map(({ library }) => library.package));
  return [...names].filter((name) => !options.keptWhole.has(name));
}

/** An option that changes pictures must not pass over an icon in silence. */
function warningsOf({ usage, options }: Facts): string[] {
  const option = options.twins ? "twins" : options.onlyWeights && "onlyWeights";
  const text = `cannot be rewritten, so \`${option}\` does not apply to the icons that it imports. The compiler rewrites only ES modules that the bundler hands it.`;
  return [
    ...usage.unreadable,
    ...(option ? [...usage.unchangedDrawers].map((name) => `${name} ${text}`) : []),
  ];
}

export function deepFreeze<Value>(value: Value): Value {
  if (typeof value !== "object" || !value || Object.isFrozen(value)) return value;
  for (const part of Object.values(value)) deepFreeze(part);
  return Object.freeze(value);
}

/** Chooses each icon's form and weights, the names that stay, and the parts of the runtime. */
export function decide(
  usage: Usage,
  demands: Demands,
  options: DecideOptions,
  mode: Mode,
): BuildPlan {
  const facts = { usage, options, mode };
  const parts = chooseParts(usage, demands);
  const forms = chooseForms(facts, demands, chooseGlyphs(demands, parts, options, mode));
  const modules = new Modules(facts, forms);
  const files = new Files(facts, forms, modules);
  const icons = new Map([...forms].map(([icon, form]) => [icon, toIconPlan(icon, form)]));
  const { names, removals } = planNames(usage, demands);

  if (mode.isFinal) {
    for (const { file, address } of removals) files.at(file).removals.push(address);
    for (const { at, name, attributes } of parts.ownComponents) {
      const { components } = files.at(at.file!);
      if (!components.some((each) => each.name === name)) components.push({ name, attributes });
    }
  }
  const shares = mode.isFinal && !mode.isLate;
  const shared = shares ? findShared(modules.all) : [];
  if (shares && mode.usesBarrel) {
    const usedInSeveral = [...icons].flatMap(([{ files }, icon]) =>
      icon.id && files.size > 1
        ? { id: icon.id, files: files.size, glyph: () => drawingsOf(icon) }
        : [],
    );
    addBarrel(files.all, modules.all, usedInSeveral);
  }
  return deepFreeze({
    files: files.all,
    modules: { ...modules.all, shared: { kind: "shared" }, own: { kind: "own" } },
    shared,
    removedParts: mode.isFinal ? parts.unneeded : [],
    parts: parts.reasons,
    runsDefineIcon: usage.runsDefineIcon,
    icons: [...icons.values(), ...pinnedIcons(usage, [...icons.values()])],
    sets: usage.pinned.flatMap(({ set, artwork, reason }) =>
      artwork ? [] : { set: setName(set, reason), reason },
    ),
    names,
    asked: [...demands.any.weights.keys()],
    unloadedRoots: unloadedRoots(facts),
    warnings: warningsOf(facts),
  });
}
