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

/** How wide each weight's strokes are beside the regular one's. They are Phosphor's ratios. */
export const STROKE_FACTORS = { thin: 0.5, light: 0.75, regular: 1, bold: 1.5 };

export const SIZES = { xs: 12, sm: 16, md: 20, lg: 24, xl: 32 } as const;

/** A built-in size token. */
export type IconSizeToken = keyof typeof SIZES;

/** A size token that also says how heavily icons are drawn at that size. */
export interface OpticalSize {
  /** Pixels or a CSS length. */
  readonly size: number | string;
  /** The width of regular strokes, in the icon's own units; other weights keep their ratios to it. Default: as drawn. */
  readonly strokeWidth?: number | undefined;
  /** What is drawn where `regular` would be. Default: `"regular"`. */
  readonly weight?: IconWeight | undefined;
}
