import {
  elementNamedBy,
  entriesOf,
  isLayer,
  keyOf,
  parentOf,
  propsOf,
  stringsOf,
  type Element,
  type Known,
  type Place,
  type Reference,
  type SourceFile,
  type SourceScan,
} from "@iconlayer/scan";
import { iconWeights } from "@iconlayer/core";
import { WEIGHTS } from "@iconlayer/core/internal";

/** What one place asks for. */
export interface Ask {
  variants: string[];
  weights: string[];
  /** It may ask for anything else, too. */
  open: boolean;
  /** The icon goes where the compiler cannot follow, and so stays as the library has it. */
  escapes?: boolean;
}

type Settings = Known<Map<string, Place>>;

export const askAnything = (): Ask => ({ variants: [], weights: [], open: true, escapes: true });

/** Works out which weights the source asks for. Where it cannot tell, that is all of them. */
export class WeightDemand {
  /** What an icon that asks for nothing may get from a provider or a system. */
  readonly #ambient: Ask[] = [{ variants: ["default"], weights: [], open: false }];
  readonly #meanings: [variant: string, weight: string][] = Object.entries(iconWeights);
  #meaningsOpen = false;

  constructor(readonly scan: SourceScan) {}

  #settingsOf(file: SourceFile, element: Element): Settings {
    const { byName, spread } = propsOf(element);
    const entries = [...byName].map(
      ([name, node]) => [name, { file, node: node.value ?? node }] as const,
    );
    return { items: new Map(entries), open: spread };
  }

  #strings(place: Place | undefined): Known<string[]> {
    return place ? stringsOf(this.scan, place.file, place.node) : { items: [], open: false };
  }

  #ask({ items, open }: Settings): Ask {
    const [variants, weights] = [
      this.#strings(items.get("variant")),
      this.#strings(items.get("weight")),
    ];
    return {
      variants: variants.items,
      weights: weights.items,
      open: open || variants.open || weights.open,
    };
  }

  askOf(file: SourceFile, element: Element): Ask {
    return this.#ask(this.#settingsOf(file, element));
  }

  /** Takes note of a reference if it is to a provider, or makes a system. */
  addTheme(file: SourceFile, { node, origin, role }: Reference): void {
    if (role !== "used") return;
    const parent = parentOf(node);
    const element = elementNamedBy(keyOf(parent) === "Provider" ? parent : node);
    const settings = element && this.#settingsOf(file, element);
    if (origin.kind === "library" && origin.imported === "IconContext") {
      if (origin.source.library.id !== "phosphor" || !settings) return;
      this.#ambient.push(this.#ask(entriesOf(this.scan, settings.items.get("value"))));
    } else if (isLayer(origin, "IconProvider")) {
      this.#ambient.push(settings ? this.#ask(settings) : askAnything());
      this.#addMeanings(settings?.items.get("variants"));
    } else if (isLayer(origin, "createIconSystem") && parent.type === "CallExpression") {
      const [argument] = parent.arguments;
      const { items, open } = entriesOf(this.scan, argument && { file, node: argument });
      this.#ambient.push(
        open ? askAnything() : this.#ask(entriesOf(this.scan, items.get("defaults"))),
      );
      this.#addMeanings(items.get("variants"));
    }
  }

  #addMeanings(place: Place | undefined): void {
    const variants = entriesOf(this.scan, place);
    this.#meaningsOpen ||= variants.open;
    for (const [variant, value] of variants.items) {
      const { items, open } = this.#strings(value);
      this.#meaningsOpen ||= open;
      for (const weight of items) this.#meanings.push([variant, weight]);
    }
  }

  /** Ask once every file has been read. */
  weightsFor(asks: readonly Ask[]): Set<string> {
    const inherits = asks.some(({ variants, weights }) => variants.length + weights.length === 0);
    const all = inherits ? [...asks, ...this.#ambient] : asks;
    const variants = new Set(all.flatMap((ask) => ask.variants));
    if (all.some(({ open }) => open) || (this.#meaningsOpen && variants.size > 0))
      return new Set(WEIGHTS);
    return new Set([
      ...all.flatMap(({ weights }) => weights),
      ...this.#meanings.flatMap(([variant, weight]) => (variants.has(variant) ? weight : [])),
    ]);
  }
}
