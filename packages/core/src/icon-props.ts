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
  | "names"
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

/** The props that do not go to the `<svg>` as they are. Only these names reach a browser. */
export const OWN_PROPS = [
  "alt",
  "attr",
  "badge",
  "badgeColor",
  "children",
  "colors",
  "dir",
  "directional",
  "icon",
  "icons",
  "identify",
  "label",
  "mirrored",
  "name",
  "nonScalingStroke",
  "reset",
  "rotate",
  "secondaryColor",
  "secondaryOpacity",
  "size",
  "sizes",
  "slashed",
  "spin",
  "states",
  "strokeWidth",
  "title",
  "variant",
  "variants",
  "weight",
  // Only the layer itself sets these. `Settings` explains them.
  "derive",
  "directions",
  "providers",
  "shownName",
  "system",
] as const;

export type IconPropName = (typeof OWN_PROPS)[number] | "className" | "color" | "style";

const FACTS: Partial<Record<IconPropName, PropFacts>> = {
  // It may hold a `strokeWidth`.
  attr: { part: "strokes" },
  badge: { part: "marks" },
  badgeColor: { part: "marks" },
  className: { attribute: true },
  color: { attribute: true },
  directional: { part: "turns" },
  icons: { part: "names" },
  identify: { part: "identify" },
  mirrored: { part: "turns" },
  name: { part: "names" },
  nonScalingStroke: { part: "strokes" },
  rotate: { part: "turns" },
  secondaryColor: { part: "secondaryFill" },
  slashed: { part: "marks" },
  spin: { part: "marks" },
  states: { part: "states" },
  strokeWidth: { part: "strokes", common: true },
  style: { attribute: true },
  title: { common: true },
};

function listProps(): Record<IconPropName, PropFacts> {
  const plain = Object.fromEntries(OWN_PROPS.map((name) => [name, {}]));
  return { ...plain, ...FACTS } as Record<IconPropName, PropFacts>;
}

/**
 * Every prop that means something to `Icon` or to a provider. Any other is an SVG attribute.
 * `@iconlayer/react` checks these names against its public types.
 */
export const ICON_PROPS: Readonly<Record<IconPropName, PropFacts>> = /* @__PURE__ */ listProps();
