import type { Adapter } from "@iconlayer/adapters";
import { readDrawing } from "@iconlayer/adapters/internal";
import type { Glyph, IconWeight } from "@iconlayer/core";
import { nearestDrawing, warn, WEIGHTS, type Drawing } from "@iconlayer/core/internal";
import { createElement, isValidElement, type ReactElement } from "react";
import { createReader, toGlyph } from "./to-glyph.js";
import type { IconComponent } from "./icon-source.js";

/** One drawing: a component, a glyph, an `<svg>` element, or shapes to put in one. */
type Artwork = IconComponent | Glyph | ReactElement;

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

function readShapes(shapes: ReactElement, weight: IconWeight, viewBox?: string): Drawing {
  const svg =
    shapes.type === "svg"
      ? { ...shapes, props: { viewBox: viewBox ?? "0 0 24 24", ...(shapes.props as object) } }
      : createElement("svg", { viewBox: viewBox ?? "0 0 24 24", fill: "currentColor" }, shapes);
  try {
    return readDrawing(svg, weight === "duotone");
  } catch (cause) {
    throw new TypeError(
      `defineIcon: the "${weight}" JSX holds a component, a handler or a ref, which a glyph cannot store. Use plain SVG elements, or pass a component instead of JSX: defineIcon(Heart), not defineIcon(<Heart />).`,
      { cause },
    );
  }
}

/**
 * Turns an icon into a glyph once, ahead of rendering. Give one icon, or one for each weight.
 * A glyph is plain data, so it can also go from a Server Component to a client one.
 */
export function defineIcon(
  source: Artwork | Partial<Record<IconWeight, Artwork>>,
  { viewBox, directional, derive, adapters }: DefineIconOptions = {},
): Glyph {
  const read = adapters ? createReader(adapters) : toGlyph;
  let glyph = read(source);

  if (!glyph) {
    const byWeight =
      isValidElement(source) || typeof source !== "object" ? { regular: source } : source;
    const weights: Partial<Record<IconWeight, Drawing>> = {};
    for (const [key, artwork] of Object.entries(byWeight ?? {})) {
      const weight = key as IconWeight;
      if (!WEIGHTS.includes(weight)) {
        throw new TypeError(`defineIcon: "${key}" is not a weight. Use ${WEIGHTS.join(", ")}.`);
      }
      const part = read(artwork);
      const drawing = isValidElement(artwork)
        ? readShapes(artwork, weight, viewBox)
        : part && (part.weights[weight] ?? nearestDrawing(part, "regular"));
      if (drawing) weights[weight] = drawing;
      // A library upgrade can make an import undefined. Throwing here would stop the module loading.
      else if (process.env.NODE_ENV !== "production") {
        warn(
          `defineIcon: "${key}" is ${describe(artwork)}, so it is left out. Check that the import names an icon that the installed library has.`,
        );
      }
    }
    glyph = { iconlayer: 1, weights };
  }

  return directional === undefined && derive === undefined
    ? glyph
    : {
        ...glyph,
        ...(directional !== undefined && { directional }),
        ...(derive !== undefined && { derive }),
      };
}
