/** An optional part of the runtime: one export of `iconlayer-parts` in `@iconlayer/react`. */
export type RuntimePart =
  | "reader"
  | "adapters"
  | "derivation"
  | "states"
  | "turns"
  | "ids"
  | "deferred"
  | "reuse"
  | "marks"
  | "secondaryFill"
  | "strokes"
  | "opticalSizes"
  | "identify";

/** What the runtime and the tools must know of a prop. */
export interface PropFacts {
  /** The part of the runtime without which the prop does nothing. */
  readonly part?: RuntimePart;
  /** It reaches the `<svg>` as an attribute of the same name. */
  readonly attribute?: true;
  /** It is no attribute as it stands, but it means to an icon library what it means to `Icon`. */
  readonly common?: true;
}

const PLAIN: PropFacts = {};
const ATTRIBUTE: PropFacts = { attribute: true };
const MARKS: PropFacts = { part: "marks" };
const STROKES: PropFacts = { part: "strokes" };
const TURNS: PropFacts = { part: "turns" };

/**
 * Every prop that means something to `Icon` or to a provider. Any other is an SVG attribute.
 * `@iconlayer/react` checks these names against its public types.
 */
export const ICON_PROPS = {
  alt: PLAIN,
  // It may hold a `strokeWidth`.
  attr: STROKES,
  badge: MARKS,
  badgeColor: MARKS,
  children: PLAIN,
  className: ATTRIBUTE,
  color: ATTRIBUTE,
  colors: PLAIN,
  dir: PLAIN,
  directional: TURNS,
  icon: PLAIN,
  icons: PLAIN,
  identify: { part: "identify" } as PropFacts,
  label: PLAIN,
  mirrored: TURNS,
  name: PLAIN,
  nonScalingStroke: STROKES,
  reset: PLAIN,
  rotate: TURNS,
  secondaryColor: { part: "secondaryFill" } as PropFacts,
  secondaryOpacity: PLAIN,
  size: PLAIN,
  sizes: PLAIN,
  slashed: MARKS,
  spin: MARKS,
  states: { part: "states" } as PropFacts,
  strokeWidth: { part: "strokes", common: true } as PropFacts,
  style: ATTRIBUTE,
  title: { common: true } as PropFacts,
  variant: PLAIN,
  variants: PLAIN,
  weight: PLAIN,

  // Only the layer itself sets these. `Settings` explains them.
  derive: PLAIN,
  directions: PLAIN,
  providers: PLAIN,
  shownName: PLAIN,
  system: PLAIN,
} satisfies Record<string, PropFacts>;

export type IconPropName = keyof typeof ICON_PROPS;
