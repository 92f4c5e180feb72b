/** How heavily an icon is drawn. */
export type IconWeight = "thin" | "light" | "regular" | "bold" | "fill" | "duotone";

/** What each built-in variant is drawn with. */
export const iconWeights = {
  default: "regular",
  inactive: "light",
  active: "fill",
  featured: "duotone",
  emphasis: "bold",
} as const satisfies Record<string, IconWeight>;

/** What an icon means in the interface. */
export type IconVariant = keyof typeof iconWeights;

/** Every weight, in the order they stand in for one that an icon lacks. */
export const WEIGHTS: readonly IconWeight[] = [
  "regular",
  "bold",
  "light",
  "fill",
  "thin",
  "duotone",
];

export const SIZES = { xs: 12, sm: 16, md: 20, lg: 24, xl: 32 } as const;

/** A built-in size token. */
export type IconSizeToken = keyof typeof SIZES;
