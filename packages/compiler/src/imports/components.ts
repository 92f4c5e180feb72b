import type { Glyph } from "@iconlayer/core";
import { WEIGHTS } from "@iconlayer/core/internal";
import { isParsed, type Library } from "@iconlayer/scan";
import { because, Demand, type Reason } from "../plan/demand.js";
import type { Plan } from "../plan/plan.js";
import { DirectWeights } from "./direct-weights.js";
import { findRoutes } from "./find-routes.js";
import type { ImportedIcon } from "./imported-icon.js";
import { hasStandaloneModules, readModule } from "./library-module.js";

/**
 * What becomes of the icons that must stay components. Each is still the library's own code, so it
 * does what the library's does. It may lose what the app cannot reach, and may carry a glyph.
 */
export class Components {
  readonly #direct = new Map<Library, DirectWeights>();
  readonly #weights = new Map<ImportedIcon, Demand>();

  constructor(private readonly plan: Plan) {}

  /**
   * Whether a production build keeps its shapes' React keys. One that exports something is run by
   * other code, perhaps with React's development build, which would warn without them.
   */
  get keepsKeys(): boolean {
    const { options } = this.plan.graph;
    const { files } = this.plan.graph.links;
    return (options.entries ?? []).some((path) => {
      const file = files.get(path);
      return !!file && isParsed(file) && file.exports.named.size + file.exports.stars.length > 0;
    });
  }

  /** The weights that an icon's component has to keep. Undefined if its library has only one. */
  weightsOf(icon: ImportedIcon): Demand | undefined {
    const direct = this.#directWeights(icon.artwork.set.library);
    if (!direct || this.#weights.has(icon)) return this.#weights.get(icon);
    const demand = new Demand();
    if (icon.pinned) demand.addAll(icon.pinned);
    for (const element of icon.elements) demand.merge(direct.ofElement(element));
    if (icon.unfollowed) demand.merge(direct.ofUnfollowed(icon));
    if (icon.leavesProject) demand.addAll(icon.leavesProject);
    for (const weight of this.plan.options.keepWeights ?? []) {
      demand.add(weight, because("the keepWeights option"));
    }
    if (icon.demand.weights.size > 0) {
      const asked = icon.artwork.read() ? this.plan.prune(icon, false).kept : icon.demand.weights;
      for (const [weight, reason] of asked) demand.add(weight, reason);
    }
    this.#weights.set(icon, demand);
    return demand;
  }

  /** Why an icon's module is bundled as the library has it. Undefined if a smaller copy is. */
  obstacleToSlimming(icon: ImportedIcon): Reason | undefined {
    if (icon.pinned) return icon.pinned;
    const { imports, graph } = this.plan;
    const { set } = icon.artwork;
    const isThemed = imports.theming.some(({ library }) => library === set.library);
    if (isThemed && this.needsRoot(set.library)) {
      return because("its provider may come from another build of the library", icon.at);
    }
    // A copy has to import the library's insides, which the library's users may have otherwise.
    if (graph.options.library) return because("this build is for other apps", icon.at);

    return this.#whyNothingGoes(icon);
  }

  #whyNothingGoes(icon: ImportedIcon): Reason | undefined {
    const { set, name } = icon.artwork;
    const path = hasStandaloneModules(set) && set.directImport(name)?.path;
    const module = path ? readModule(path) : undefined;
    if (module?.keys.length && !this.keepsKeys) return undefined;
    const weights = (module?.data ?? module)?.weights.size ? this.weightsOf(icon) : undefined;
    if (!weights) return because("it has nothing to leave out", icon.at);
    return weights.isAll ? [...weights.weights.values()].at(-1) : undefined;
  }

  /** The drawings of an icon that a production build has, whichever way it has them. */
  shippedGlyph(icon: ImportedIcon): Glyph | undefined {
    if (icon.isGlyph) return this.plan.prune(icon).glyph;
    const whole = icon.artwork.set.read(icon.artwork.name);
    if (!whole) return undefined;
    const kept = !this.obstacleToSlimming(icon) && this.weightsOf(icon)?.weights;
    const own = WEIGHTS.filter((weight) => whole.weights[weight] && (!kept || kept.has(weight)));
    const weights = {
      ...(this.carriesGlyph(icon, true) && this.plan.prune(icon).glyph.weights),
      ...Object.fromEntries(own.map((weight) => [weight, whole.weights[weight]])),
    };
    return { ...whole, weights };
  }

  /** Whether the library's icons must come from its root, or would miss its provider. */
  needsRoot(library: Library): boolean {
    return !!library.rootHasOwnContext && this.plan.imports.loadsRoot(library);
  }

  /** Whether an icon's component gets a glyph. A build that is not lean has the adapters. */
  carriesGlyph(icon: ImportedIcon, isLean: boolean): boolean {
    if (icon.demand.weights.size === 0) return false;
    const { options, runtimes } = this.plan;
    const { set, name } = icon.artwork;
    // The adapters would read it as the library has it, and these options change that.
    const glyph = options.onlyWeights || options.twins ? icon.artwork.read() : undefined;
    const isAltered = !!glyph && (!!options.onlyWeights || glyph !== set.read(name));
    if (isAltered) return set.library.renders !== "data";
    return isLean && runtimes.needsGlyph(icon) && !!findRoutes(icon.artwork);
  }

  #directWeights(library: Library): DirectWeights | undefined {
    if (library.weightProp && !this.#direct.has(library)) {
      this.#direct.set(library, new DirectWeights(this.plan, library, library.weightProp));
    }
    return this.#direct.get(library);
  }
}
