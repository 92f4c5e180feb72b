import type { Plan } from "../plan/plan.js";
import { Barrel, BARREL, COMMON } from "./barrel.js";
import { GlyphModules } from "./glyph-modules.js";
import { serverSetOf } from "./icon-sources.js";
import { borrowing, KIT } from "./kit.js";
import { ModuleWriter } from "./module-writer.js";
import { printCopy } from "./print-copy.js";
import type { Target } from "./target.js";

/** The function that gives a team's own component its glyph. */
export const OWN = "own";

/** The modules that the compiler adds to a build under one plan, each found by its id alone. */
export class WrittenModules {
  readonly #glyphs: GlyphModules;
  readonly #barrels = new Map<string | undefined, Barrel>();

  constructor(readonly plan: Plan) {
    this.#glyphs = new GlyphModules(plan);
  }

  barrel(target: Target): Barrel {
    const barrel = this.#barrels.get(target.environment) ?? new Barrel(this.plan, target);
    this.#barrels.set(target.environment, barrel);
    return barrel;
  }

  /** Undefined if the plan has no such module. */
  print(id: string, target: Target): string | undefined {
    if (id === OWN) {
      const writer = new ModuleWriter(target);
      return writer.finish([`export default ${writer.use(borrowing("attachOwnGlyph"))};`]);
    }
    if (id === KIT) return this.#glyphs.kit.print(target);
    if (id === BARREL) return this.barrel(target).print();
    if (id === COMMON) return this.barrel(target).printCommon();

    const { plan } = this;
    const [name = "", part, server] = id.split("~");
    if (!part) {
      const glyph = plan.glyphs.get(name);
      return glyph && this.#glyphs.printGlyph(glyph, target);
    }
    const icon = plan.icons.get(name);
    const set = icon && (server ? serverSetOf(plan, icon) : icon.artwork.set);
    if (!icon || !set) return undefined;
    return part === "carrier"
      ? this.#glyphs.printCarrier(icon, set, target)
      : printCopy(plan, icon, { set, isData: part === "data" }, target);
  }
}
