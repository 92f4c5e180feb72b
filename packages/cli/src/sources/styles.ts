import type { IconWeight } from "@iconlayer/core";

/** What a style's files are: one weight of an icon, or icons of their own. */
export type StyleMeaning = IconWeight | "own";

/** By the style's name in kebab case. */
export type Styles = ReadonlyMap<string, StyleMeaning>;

/** Every weight, in the order that output lists them. */
export const WEIGHT_ORDER: readonly IconWeight[] = [
  "thin",
  "light",
  "regular",
  "bold",
  "fill",
  "duotone",
];

export const BUILT_IN_STYLES: Styles = new Map<string, StyleMeaning>([
  ...WEIGHT_ORDER.map((weight) => [weight, weight] as const),
  ["outline", "regular"],
  ["solid", "fill"],
  ["filled", "fill"],
  ["bulk", "duotone"],
  ["broken", "own"],
]);
