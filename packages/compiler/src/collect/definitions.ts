import { readDrawing } from "@iconlayer/adapters/internal";
import type { Glyph, IconWeight } from "@iconlayer/core";
import { isGlyph, nearestDrawing, WEIGHTS, type Drawing } from "@iconlayer/core/internal";
import { keyOf, type Node, type Place } from "@iconlayer/scan";
import type { Artworks } from "./artworks.js";
import type { Context } from "./context.js";
import type { LayerCalls } from "./layer-calls.js";
import { FixedData, NotFixed } from "./to-data.js";
import type { Artwork } from "./usage.js";

interface DefineOptions {
  viewBox?: string;
  directional?: boolean;
  derive?: boolean;
}

interface Shapes {
  type: unknown;
  props: object;
}

function toDrawing(shapes: Shapes, weight: IconWeight, viewBox = "0 0 24 24"): Drawing {
  const props = shapes.type === "svg" ? shapes.props : { fill: "currentColor", children: shapes };
  return readDrawing({ type: "svg", props: { viewBox, ...props } }, weight === "duotone");
}

const fixed = (label: string, glyph: Glyph): Artwork => ({
  label,
  read: () => glyph,
  shownName: () => glyph.name,
});

/** What `defineIcon` makes of one icon, or of one for each weight. The tests hold the two together. */
function define(
  single: Artwork | undefined,
  parts: [IconWeight, Artwork][],
  options: DefineOptions,
): Artwork | undefined {
  const all = single ? [single] : parts.map(([, part]) => part);
  if (all.length === 0 || all.some((part) => !part.read())) return undefined;

  const flags = Object.entries(options).filter(([, on]) => on !== undefined);
  const names = (key: "id" | "label"): string[] => [
    ...(single ? [single[key]!] : parts.map(([weight, part]) => `${weight}-${part[key]}`)),
    ...flags.map(([flag, on]) => (on ? flag : `no-${flag}`)),
  ];
  const weights = parts.map(([weight, part]) => [
    weight,
    part.read()!.weights[weight] ?? nearestDrawing(part.read()!, "regular"),
  ]);
  const base = single?.read() ?? { iconlayer: 1, weights: Object.fromEntries(weights) };
  const glyph: Glyph = { ...base, ...Object.fromEntries(flags) };
  return {
    label: all.some(({ id }) => id) ? `defineIcon: ${names("label").join(", ")}` : "defineIcon",
    id: all.every(({ id }) => id) ? ["defined", ...names("id")].join("_") : undefined,
    read: () => glyph,
    shownName: () => (single ?? new Map(parts).get("regular"))?.shownName(),
  };
}

/** Recognises `defineIcon` calls and stored glyphs whose drawings are known at build time. */
export class Definitions {
  readonly #known = new Map<Node, Artwork | undefined>();
  readonly #data: FixedData;

  constructor(
    private readonly context: Context,
    private readonly layer: LayerCalls,
    private readonly artworks: Artworks,
  ) {
    this.#data = new FixedData(context.tracer.everyValue);
  }

  at(place: Place): Artwork | undefined {
    if (!this.#known.has(place.node)) {
      // The first entry ends a cycle.
      this.#known.set(place.node, undefined);
      try {
        const artwork = this.#definition(place) ?? this.#storedGlyph(place);
        if (artwork?.read()) this.#known.set(place.node, artwork);
      } catch {
        // Part of it is computed, or is something that the runtime will report.
      }
    }
    return this.#known.get(place.node);
  }

  #storedGlyph(place: Place): Artwork | undefined {
    const { node } = place;
    if (node.type !== "ObjectExpression") return undefined;
    if (!node.properties.some((part) => keyOf(part) === "iconlayer")) return undefined;
    const glyph = this.#data.of(place);
    return isGlyph(glyph) ? fixed("a glyph", glyph) : undefined;
  }

  #definition({ file, node }: Place): Artwork | undefined {
    if (node.type !== "CallExpression" || this.layer.at(node)?.name !== "defineIcon") return;
    const [source, given] = node.arguments;
    const options = ((given && this.#data.of({ file, node: given })) ?? {}) as DefineOptions;
    const { viewBox, directional, derive, ...others } = options;
    if (!source || Object.keys(others).length > 0) return undefined;

    const whole = this.#data.only({ file, node: source });
    const single = this.#part(whole);
    const parts = single ? [] : this.#byWeight(whole, viewBox);
    return define(single, parts, { directional, derive });
  }

  #part(place: Place): Artwork | undefined {
    const origin = this.context.tracer.origins.of(place.file, place.node);
    return this.artworks.of(origin) ?? this.at(place);
  }

  #byWeight(source: Place, viewBox: string | undefined): [IconWeight, Artwork][] {
    const isMap = source.node.type === "ObjectExpression";
    const entries = isMap ? this.#data.entries(source) : [["regular", source] as const];
    return entries.map(([key, value]) => {
      const weight = WEIGHTS.find((each) => each === key);
      const place = this.#data.only(value);
      const part = this.#part(place);
      if (weight && part) return [weight, part];
      if (!weight || !/^(JSX|Call)/.test(place.node.type)) throw new NotFixed("It is no drawing.");
      const drawing = toDrawing(this.#data.of(place) as Shapes, weight, viewBox);
      const glyph: Glyph = { iconlayer: 1, weights: { [weight]: drawing } };
      return [weight, fixed("JSX", glyph)];
    });
  }
}
