import type { IconWeight } from "./weights.js";

/**
 * An icon as plain JSON-safe data. Store it and pass it around, but leave its fields alone: they
 * belong to the format number.
 */
export interface Glyph {
  /** The format number. */
  readonly iconlayer: 1;
  readonly weights: Readonly<Partial<Record<IconWeight, Drawing>>>;
  /** What its library calls it, for the setting `identify`. */
  readonly name?: string | undefined;
  /** Flips in right-to-left text. */
  readonly directional?: boolean | undefined;
  /** `false` stops missing weights from being derived. */
  readonly derive?: boolean | undefined;
  /** Weights that the compiler removed. Development builds only, for the warning. */
  readonly pruned?: readonly IconWeight[] | undefined;
}

/**
 * An element and its children, which are elements or text. A weight's drawing is an `svg` element
 * with no size. A component that no adapter can read stands where that tag would; such a glyph is
 * not JSON and is never stored.
 */
export type Drawing = readonly [tag: string, attributes: Attributes, ...children: DrawingChild[]];

export type DrawingChild = Drawing | string;

/**
 * Attributes under their React names, with `style` as an object. `strokeScale` is not drawn: it
 * multiplies an explicit `strokeWidth` on its element.
 */
export type Attributes = Readonly<Record<string, AttributeValue | undefined>>;

export type AttributeValue = string | number | Readonly<Record<string, string | number>>;

/**
 * Replaced in every string of a drawing by a prefix that is unique to the instance and valid at the
 * start of an id or a class name. XML cannot hold this character, so no file's text contains it.
 */
export const SCOPE = "\x01";

/** The CSS variables that a duotone's secondary layer is drawn with. */
export const SECONDARY_COLOR = "--icon-secondary-color";
export const SECONDARY_OPACITY = "--icon-secondary-opacity";

/** The attributes that make an element a duotone's secondary layer. */
export function secondaryLayer(opacity: number | string = 0.2): Attributes {
  return { color: `var(${SECONDARY_COLOR})`, opacity: `var(${SECONDARY_OPACITY},${opacity})` };
}

export function isGlyph(value: unknown): value is Glyph {
  const candidate = value as (Partial<Glyph> & { $$typeof?: symbol }) | null | undefined;
  // React's client references throw when any other property is read.
  if (!candidate || candidate.$$typeof) return false;
  return candidate.iconlayer === 1 && Boolean(candidate.weights);
}
