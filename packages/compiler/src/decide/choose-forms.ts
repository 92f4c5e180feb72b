import type { Glyph, IconWeight } from "@iconlayer/core";
import type { Library } from "@iconlayer/scan";
import { because, type Reason } from "../collect/reason.js";
import { isFromLibrary, type LibraryArtwork, type Usage, type UsedIcon } from "../collect/usage.js";
import { Demand } from "../demand/demand.js";
import type { Demands } from "../demand/find-demands.js";
import type { IconPlan, Mode } from "./build-plan.js";
import { isComponent } from "./choose-parts.js";
import { hasStandaloneModules, readModule } from "./library-module.js";
import type { PrunedGlyph, WeightOptions } from "./prune-glyph.js";

export interface DecideOptions extends WeightOptions {
  twins?: boolean | undefined;
  /** Whether the output is for other apps. */
  library?: boolean | undefined;
  /** Libraries that an alias sends to another of their own files, which would spoil any subpath. */
  keptWhole: ReadonlySet<string>;
}

/** What every choice of this stage rests on. */
export interface Facts {
  usage: Usage;
  options: DecideOptions;
  mode: Mode;
}

/** What becomes of one icon. */
export interface Form extends Pick<IconPlan, "form" | "whyWhole"> {
  glyph: Glyph | undefined;
  weights: ReadonlyMap<IconWeight, Reason>;
}

/** In Node, some libraries' root has a context of its own, which their modules would miss. */
const needsRoot = ({ usage }: Facts, library: Library): boolean =>
  !!library.rootHasOwnContext && !!usage.libraries.get(library)?.loadsRoot;

/** Whether a library's own modules may be imported by name. */
export const allowsSubpaths = ({ options, mode }: Facts, { package: name }: Library): boolean =>
  !options.keptWhole.has(name) && mode.directOnly?.includes(name) !== false;

/** Whether an import from a library's own module is the same as one from its root. */
export const allowsDirect = (facts: Facts, library: Library): boolean =>
  allowsSubpaths(facts, library) && !needsRoot(facts, library);

/** Only React's development build looks at the keys of shapes, and it may run what a build exports. */
export const dropsKeys = ({ mode, usage }: Facts): boolean =>
  mode.isFinal && !mode.development && !usage.hasExports;

/** Why no icon of a library can be copied in this build. */
function obstacleToCopies(facts: Facts, library: Library): string | undefined {
  const { mode, options, usage } = facts;
  if (!mode.isBundled) return "a server build imports it from the installed package";
  if (!mode.isFinal && !allowsDirect(facts, library)) return "the library's root is loaded";
  if (usage.libraries.get(library)?.isThemed && needsRoot(facts, library)) {
    return "its provider may come from another build of the library";
  }
  // A copy has to import the library's insides, which the library's users may have otherwise.
  return options.library ? "this build is for other apps" : undefined;
}

/** What a copy of an icon's module could leave out. */
function spareParts(facts: Facts, { set, name }: LibraryArtwork): "keys" | "weights" | undefined {
  const mayShrink = (set.library.weightProp ?? dropsKeys(facts)) && hasStandaloneModules(set);
  const path = mayShrink ? set.directImport(name)?.path : undefined;
  const module = path ? readModule(path) : undefined;
  if (!module) return undefined;
  if (module.keys.length > 0 && dropsKeys(facts)) return "keys";
  return (module.data ?? module).weights.size > 0 ? "weights" : undefined;
}

/** Why an icon's module is bundled as the library has it. Undefined if a smaller copy is. */
function whyWhole(
  facts: Facts,
  icon: UsedIcon,
  artwork: LibraryArtwork,
  kept: Demand,
): Reason | undefined {
  if (icon.pinned) return icon.pinned;
  const obstacle = obstacleToCopies(facts, artwork.set.library);
  if (obstacle) return because(obstacle, icon.at);
  const spare = spareParts(facts, artwork);
  if (!spare) return because("it has nothing to leave out", icon.at);
  return spare === "weights" && kept.isAll ? [...kept.weights.values()].at(-1) : undefined;
}

/** The weights that a component keeps: those that it is rendered in, and those of its glyph. */
function weightsOfComponent(
  facts: Facts,
  icon: UsedIcon,
  demands: Demands,
  pruned?: PrunedGlyph,
): Demand {
  const kept = new Demand();
  if (isFromLibrary(icon.artwork) && icon.artwork.set.library.weightProp) {
    kept.merge(demands.rendered.get(icon));
    for (const weight of facts.options.keepWeights ?? []) {
      kept.add(weight, because("the keepWeights option"));
    }
  } else kept.add("regular", because("it is rendered as a component", icon.at));
  for (const [weight, reason] of pruned?.kept ?? demands.drawn.get(icon)!.weights)
    kept.add(weight, reason);
  return kept;
}

/** The form of each icon that is bundled. An import that nothing uses has none. */
export function chooseForms(
  facts: Facts,
  demands: Demands,
  glyphs: Map<UsedIcon, PrunedGlyph>,
): Map<UsedIcon, Form> {
  const forms = new Map<UsedIcon, Form>();
  for (const [icon, demand] of demands.drawn) {
    const pruned = glyphs.get(icon);
    const glyph = pruned?.glyph;
    if (pruned && !isComponent(icon))
      forms.set(icon, { form: "glyph", glyph, weights: pruned.kept });
    else if (isFromLibrary(icon.artwork) && (isComponent(icon) || !demand.isEmpty)) {
      const kept = weightsOfComponent(facts, icon, demands, pruned);
      const why = whyWhole(facts, icon, icon.artwork, kept);
      forms.set(icon, {
        form: why ? "library" : "copy",
        whyWhole: why,
        glyph,
        weights: kept.weights,
      });
    }
  }
  return forms;
}
