import type { Glyph } from "@iconlayer/core";
import type { Attributes, Drawing } from "@iconlayer/core/internal";
import { findRoutes, type Route } from "../imports/find-routes.js";
import { ImportedIcon } from "../imports/imported-icon.js";
import { ownFile } from "../own-package.js";
import type { Plan, PlannedGlyph } from "../plan/plan.js";
import { ModuleWriter } from "./module-writer.js";
import { finishedGlyph, print } from "./print-glyph.js";
import type { InstalledExport, Source, Target } from "./target.js";

export const KIT = "kit";

/** Fewer icons than this are smaller written out. */
const MIN_USERS = 4;

/** A function of the code that takes drawings from components. */
export function borrowing(imported: string): InstalledExport {
  const path = ownFile("dist/esm/runtime/borrow-drawing.js");
  return { specifier: path, imported, path };
}

/** The drawing of a glyph that has a regular one and nothing else to say, as most have. */
function onlyDrawing({ weights, ...rest }: Glyph): Drawing | undefined {
  const isPlain = print(rest) === print({ iconlayer: 1, derive: false });
  return isPlain && Object.keys(weights).length === 1 ? weights.regular : undefined;
}

const plainGlyph = (drawing: string): string =>
  `{iconlayer:1,weights:{regular:${drawing}},derive:false}`;

/**
 * What the glyphs of an app have in common, written once. Compression would take care of it within
 * one chunk, but each chunk of a split app would pay again.
 */
export class Kit {
  /** The number of each common `<svg>` element's attributes, by their text. */
  readonly #roots = new Map<string, number>();
  /** The route that most icons with each of those have. */
  readonly #routes = new Map<number, Route>();

  constructor(plan: Plan, shipped: PlannedGlyph[]) {
    const counts = new Map<string, number>();
    for (const planned of shipped) {
      const { weights } = finishedGlyph(plan, planned, { development: false, lean: true });
      for (const drawing of Object.values(weights)) {
        const root = print(drawing[1]);
        counts.set(root, (counts.get(root) ?? 0) + 1);
        if (counts.get(root) === MIN_USERS) this.#roots.set(root, this.#roots.size);
      }
    }
    for (const icon of shipped) {
      if (!(icon instanceof ImportedIcon) || icon.isGlyph) continue;
      for (const [drawing, route] of findRoutes(icon.artwork) ?? []) {
        const number = this.#roots.get(print(drawing[1]));
        if (number !== undefined && route.weight === "regular") this.#routes.set(number, route);
      }
    }
  }

  root(attributes: Attributes): Source | undefined {
    return this.#export("root", this.#roots.get(print(attributes)));
  }

  /** The function that makes a glyph from its shapes. */
  maker(glyph: Glyph): Source | undefined {
    const drawing = onlyDrawing(glyph);
    return drawing && this.#export("glyph", this.#roots.get(print(drawing[1])));
  }

  /** The function that attaches a glyph to its component. */
  attacher(glyph: Glyph, routes: ReadonlyMap<Drawing, Route>): Source | undefined {
    const drawing = onlyDrawing(glyph);
    const number = drawing && this.#roots.get(print(drawing[1]));
    if (!drawing || number === undefined || !routes.has(drawing)) return undefined;
    const isUsual = print(this.#routes.get(number)) === print(routes.get(drawing));
    return isUsual ? this.#export("attach", number) : undefined;
  }

  print(target: Target): string {
    const writer = new ModuleWriter(target);
    const makers = [...this.#roots].flatMap(([root, number]) => [
      `export const root${number} = ${root};`,
      `export const glyph${number} = (...shapes) => (${plainGlyph(`["svg",root${number},...shapes]`)});`,
    ]);
    const attachers = [...this.#routes].map(([number, { keys }]) => {
      const drawing = `${writer.use(borrowing("borrowDrawing"))}(icon,${print(keys)},root${number})`;
      const attach = writer.use(borrowing("attachGlyph"));
      return `export const attach${number} = (icon) => ${attach}(icon,${plainGlyph(drawing)});`;
    });
    return writer.finish([...makers, ...attachers]);
  }

  #export(kind: string, number: number | undefined): Source | undefined {
    return number === undefined ? undefined : { module: KIT, imported: kind + number };
  }
}
