import { instantiate, SCOPE, type Attributes, type Drawing } from "@iconlayer/core/internal";
import { serializeDrawing } from "@iconlayer/svg/internal";
import type { Store } from "./split-drawing.js";

/** Starts an `href` that points into the sheet, whose address is known only once it is complete. */
export const IN_SHEET = "\x02";

/** Collects the shapes of every icon. Equal shapes, such as a stroke icon's weights, are kept once. */
export class Sheet {
  readonly #entries: Drawing[] = [];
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
    return (elements, root) => {
      const key = JSON.stringify([elements, root]);
      let id = this.#idByContent.get(key);
      if (!id) {
        const number = (this.#timesUsed.get(base) ?? 0) + 1;
        this.#timesUsed.set(base, number);
        this.#idByContent.set(key, (id = number > 1 ? `${base}_${number}` : base));
        this.#entries.push(toEntry(id, elements, root));
      }
      return IN_SHEET + id;
    };
  }

  /** The markup that goes inside the sheet's `<svg>`, with a prefix on every id. */
  content(idPrefix: string): string {
    const lines = this.#entries.map((entry) => serializeDrawing(entry, idPrefix));
    const credits = this.#credits.map((credit) => serializeDrawing(["metadata", {}, credit]));
    return ["<defs>", ...credits, ...lines, "</defs>"].join("\n");
  }
}

function toEntry(id: string, elements: Drawing[], root: Attributes | undefined): Drawing {
  const own = { id: SCOPE + id };
  if (!root && elements.length === 1) {
    const [tag, attributes, ...children] = elements[0]!;
    // A `<use>` treats these two as templates, and would draw an idle symbol.
    if (!/^(svg|symbol)$/.test(tag)) return [tag, { ...attributes, ...own }, ...children];
  }
  const inherits = elements.some(([, { vectorEffect }]) => vectorEffect === "inherit");
  const group = { ...own, ...(inherits && { vectorEffect: "inherit" }) };
  if (!root) return ["g", group, ...elements];

  const scope = (): string => `${SCOPE}${id}__`;
  const scoped = elements.map((element) =>
    instantiate<Drawing>(element, {}, scope, (...node) => node as Drawing),
  );
  // Chromium measures percentages in a gradient or a mask against an `<svg>`, but not a `<symbol>`.
  const { className, ...inherited } = root;
  return ["svg", inherited, ["g", group, ...scoped]];
}
