import type { Drawing } from "@iconlayer/core/internal";
import { serializeDrawing } from "@iconlayer/svg/internal";
import type { Store } from "./split-drawing.js";

/** Starts an `href` that points into the sheet, whose address is known only once it is complete. */
export const IN_SHEET = "\x02";

/** Collects the shapes of every icon. Equal shapes, such as a stroke icon's weights, are kept once. */
export class Sheet {
  readonly #entries = new Map<string, Drawing[]>();
  readonly #idByContent = new Map<string, string>();
  readonly #timesUsed = new Map<string, number>();
  readonly #credits: readonly string[];

  /** `credits` name the libraries whose artwork the sheet copies. */
  constructor(credits: readonly string[]) {
    this.#credits = credits;
  }

  /** Stores elements under ids that start with `label`. */
  storeFor(label: string): Store {
    // A fragment outside ASCII is escaped on its way through a URL.
    const base = label.replace(/[^\w-]/gu, (letter) => `.${letter.codePointAt(0)!.toString(16)}`);
    return (elements) => {
      const key = JSON.stringify(elements);
      let id = this.#idByContent.get(key);
      if (!id) {
        const number = (this.#timesUsed.get(base) ?? 0) + 1;
        this.#timesUsed.set(base, number);
        id = number > 1 ? `${base}_${number}` : base;
        this.#idByContent.set(key, id);
        this.#entries.set(id, elements);
      }
      return IN_SHEET + id;
    };
  }

  /** The markup that goes inside the sheet's `<svg>`, with a prefix on every id. */
  content(idPrefix: string): string {
    const lines = [...this.#entries].map(([id, elements]) => entryMarkup(idPrefix + id, elements));
    const credits = this.#credits.map((credit) => serializeDrawing(["metadata", {}, credit]));
    return ["<defs>", ...credits, ...lines, "</defs>"].join("\n");
  }
}

/** A `<use>` treats these as templates, and would draw a symbol that was idle. */
const TEMPLATES = ["svg", "symbol"];

/** One element under this id. The ids that it holds already start with that one. */
function entryMarkup(id: string, elements: Drawing[]): string {
  const innerPrefix = `${id}__`;
  const [first, ...others] = elements;
  if (first && others.length === 0 && !TEMPLATES.includes(first[0]) && !first[1].id) {
    const [tag, attributes, ...children] = first;
    return serializeDrawing([tag, { ...attributes, id }, ...children], innerPrefix);
  }
  const inherits = elements.some(([, { vectorEffect }]) => vectorEffect === "inherit");
  const group = { id, ...(inherits && { vectorEffect: "inherit" }) };
  return serializeDrawing(["g", group, ...elements], innerPrefix);
}
