import type { IconWeight } from "@iconlayer/core";
import { openIconSet, ServerBoundary, type IconSet, type SourceFile } from "@iconlayer/scan";
import type { Site } from "../../rewrite/element-props.js";
import { casesFor, merged } from "../../rewrite/markup-cases.js";
import { isPublished, type OpenedProject } from "../../rewrite/open-project.js";
import { TailwindVersions } from "../../rewrite/sizing/tailwind-version.js";
import type { Option } from "../match-icons.js";
import type { IconUse } from "../survey/survey-project.js";
import type { Target } from "../target.js";
import { hasWeight, twinOf } from "../weights.js";
import { dialectOf, generatedDialect, type Dialect } from "./dialect.js";
import { Left } from "./draft.js";
import { placeName, whereIs, type IconPlan } from "./icon-plans.js";
import { planSite, type SitePlan } from "./plan-site.js";
import type { Providers } from "./providers.js";

function readsProvider({ library, specifier, version }: IconSet, name: string): boolean {
  const cases = casesFor(library.markup, { set: specifier, name, version });
  return !!library.markup && !!merged(library.markup, cases).provider;
}

/** Whether code that is not seen would get the same from both, whatever it passes. */
const isInterchangeable = (from: Dialect, to: Dialect): boolean =>
  from.defaultSize === to.defaultSize &&
  from.sizeProp === to.sizeProp &&
  from.isStroked === to.isStroked &&
  !from.onlyProps &&
  !to.onlyProps &&
  !from.strokeWidthProp &&
  from.weightProp === to.weightProp;

/** Plans the switch of each icon, as if no other stood in its way. */
export class IconPlanner {
  readonly #tailwind: TailwindVersions;
  readonly #boundary: ServerBoundary;

  constructor(
    private readonly opened: OpenedProject,
    private readonly target: Target,
    private readonly providers: Providers,
  ) {
    this.#tailwind = new TailwindVersions(opened.project.packages);
    this.#boundary = new ServerBoundary(opened.project);
  }

  /** The entry of the new library that reads no context, if a file needs it. */
  serverEntry(file: SourceFile): string | undefined {
    const { library } = this.target;
    if (!library?.serverTwin) return undefined;
    const mayBeOnServer =
      isPublished({ file }) && !file.hasDirective("use client") && this.providers.old.length === 0;
    if (!mayBeOnServer && !this.#boundary.serverEntryOf(file)) return undefined;
    return openIconSet(library.package + library.serverTwin.set, this.opened.dir)?.specifier;
  }

  #dialect({ icon }: Option): Dialect {
    return icon.set
      ? dialectOf(icon.set, icon.exportName)
      : generatedDialect(this.target.title, icon.read());
  }

  #planSite(use: IconUse, option: Option, site: Site): SitePlan {
    const { set, name, library, file } = use;
    const { icon, weight } = option;
    const { title, library: other } = this.target;
    if (other?.renders === "data")
      throw new Left(`the icons of ${title} are data, and no components`);
    const reads = {
      old: readsProvider(set, name),
      new: !!icon.set && readsProvider(icon.set, icon.exportName) && !this.serverEntry(file),
    };
    const request = {
      site,
      library,
      from: dialectOf(set, name),
      to: this.#dialect(option),
      inherited: this.providers.inheritedAt(site, library, reads),
      weight,
      // `Icon`, which draws a folder's icons, derives the weights that they lack.
      hasWeight: (wanted: IconWeight) => !icon.set || hasWeight(icon, wanted),
    };
    try {
      return planSite(request, this.opened.tracer, this.#tailwind);
    } catch (error) {
      const isHere =
        site.file === file &&
        site.element.start <= use.node.start &&
        use.node.end <= site.element.end;
      if (isHere || !(error instanceof Left)) throw error;
      throw new Left(`at ${whereIs(site)}, ${error.message}`);
    }
  }

  /** The weight that the icon must have by itself, where no element can give it one. */
  #weightOutside(use: IconUse, option: Option): IconWeight[] {
    const [lost] = use.lost;
    const { icon, weight } = option;
    const from = dialectOf(use.set, use.name);
    if (lost && !isInterchangeable(from, this.#dialect(option))) {
      throw new Left(
        `it goes out of sight at ${placeName(lost)}, so its size and props cannot be kept`,
      );
    }
    if (!lost && use.inLayer.length === 0 && use.sites.length > 0) return [];
    if (weight === "regular" || twinOf(icon, weight)) return [weight];
    if (use.library.solidAtRest) return ["regular"];
    throw new Left(`${this.target.title} has no export for the ${weight} weight of ${option.name}`);
  }

  plan(use: IconUse, option: Option): IconPlan {
    const plan: IconPlan = { use, option, weight: "regular", sites: new Map() };
    try {
      for (const site of use.sites) plan.sites.set(site.element, this.#planSite(use, option, site));
      const atSites = [...plan.sites.values()].map(({ weight }) => weight);
      const [weight, other] = new Set([...atSites, ...this.#weightOutside(use, option)]);
      if (other)
        throw new Left(`it is drawn in two weights, which ${this.target.title} exports apart`);
      return { ...plan, weight: weight! };
    } catch (error) {
      if (!(error instanceof Left)) throw error;
      return { ...plan, left: error.message };
    }
  }
}
