import type { Adapter, IconData } from "@iconlayer/adapters";
import { readDrawing } from "@iconlayer/adapters/internal";
import type { Glyph, IconWeight } from "@iconlayer/core";
import { nearestDrawing, warn, WEIGHTS, type Drawing } from "@iconlayer/core/internal";
import { createElement, isValidElement, type ReactElement } from "react";
import { readerWith } from "./reader-with.js";
import type { Reader } from "./to-glyph.js";
import type { IconComponent } from "./icon-source.js";
import { withName } from "./with-name.js";

/** One drawing: a component, a glyph, a library's data, an `<svg>` element, or shapes to put in one. */
type Artwork = IconComponent | Glyph | IconData | ReactElement;

export interface DefineIconOptions {
  /** The coordinates of JSX shapes. Default: `"0 0 24 24"`. */
  viewBox?: string | undefined;
  /** Flips the icon in right-to-left text. Default: `false`. */
  directional?: boolean | undefined;
  /** Derives the weights that a stroke icon lacks. Default: `true`. */
  derive?: boolean | undefined;
  /** Adapters to try before the built-in ones. Default: none. */
  adapters?: readonly Adapter[] | undefined;
}

function describe(value: unknown): string {
  return value == null ? `${value}` : `a value of type ${typeof value}`;
}

function readShapes(shapes: ReactElement, weight: IconWeight, viewBox: string): Drawing {
  const svg =
    shapes.type === "svg"
      ? { ...shapes, props: { viewBox, ...(shapes.props as object) } }
      : createElement("svg", { viewBox, fill: "currentColor" }, shapes);
  try {
    return readDrawing(svg, weight === "duotone");
  } catch (cause) {
    throw new TypeError(
      `defineIcon: the "${weight}" JSX holds a component, a handler or a ref, which a glyph cannot store. Use plain SVG elements, or pass a component instead of JSX: defineIcon(Heart), not defineIcon(<Heart />).`,
      { cause },
    );
  }
}

function readArtwork(
  artwork: unknown,
  weight: IconWeight,
  read: Reader,
  viewBox: string,
): Drawing | undefined {
  if (isValidElement(artwork)) return readShapes(artwork, weight, viewBox);
  const glyph = read(artwork);
  return glyph && (glyph.weights[weight] ?? nearestDrawing(glyph, "regular"));
}

function checkWeight(key: string, source: object): asserts key is IconWeight {
  if (WEIGHTS.some((weight) => weight === key)) return;
  throw new TypeError(
    "body" in source
      ? "defineIcon: this is Iconify's data. Pass it to fromIconify of @iconlayer/svg instead."
      : `defineIcon: "${key}" is not a weight. Use ${WEIGHTS.join(", ")}.`,
  );
}

function readWeights(source: unknown, read: Reader, viewBox: string): Glyph {
  const isMap = typeof source === "object" && source !== null && !isValidElement(source);
  const byWeight = isMap ? source : { regular: source };
  const weights: Partial<Record<IconWeight, Drawing>> = {};
  for (const [weight, artwork] of Object.entries(byWeight)) {
    checkWeight(weight, byWeight);
    const drawing = readArtwork(artwork, weight, read, viewBox);
    if (drawing) weights[weight] = drawing;
    // A library upgrade can make an import undefined. Throwing here would stop the module loading.
    else if (process.env.NODE_ENV !== "production") {
      warn(
        `defineIcon: "${weight}" is ${describe(artwork)}, so it is left out. Check that the import names an icon that the installed library has.`,
      );
    }
  }
  return withName({ iconlayer: 1, weights }, Object(byWeight).regular);
}

/**
 * Turns an icon into a glyph once, ahead of rendering. Give one icon, or one for each weight.
 * A glyph is plain data, so it can also go from a Server Component to a client one.
 */
export function defineIcon(
  source: Artwork | Partial<Record<IconWeight, Artwork>>,
  { viewBox = "0 0 24 24", directional, derive, adapters }: DefineIconOptions = {},
): Glyph {
  const read = readerWith(adapters);
  const whole = read(source);
  const glyph = whole ? withName(whole, source) : readWeights(source, read, viewBox);
  if (directional === undefined && derive === undefined) return glyph;
  return {
    ...glyph,
    ...(directional !== undefined && { directional }),
    ...(derive !== undefined && { derive }),
  };
}
