/** The ways in which CSS can treat an icon differently once the layer draws it. */
export type Effect = "color" | "size" | "transform";

export const ALL_EFFECTS: readonly Effect[] = ["color", "size", "transform"];

const CAUSES: Record<Effect, { property: RegExp; utility: RegExp }> = {
  color: { property: /^(color|all)$/, utility: /^text-/ },
  size: { property: /^(width|height|inline-size|block-size|all)$/, utility: /^(size|w|h)-/ },
  transform: {
    property: /^(transform|scale|animation|all)/,
    utility: /^-?(rotate|scale|translate|skew|transform|animate)(-|$)/,
  },
};

/** A length that does not fall back to the element's own, as `auto` and percentages may. */
export const FIXED_LENGTH: RegExp =
  /^([\d.]+(px|r?em|ch|ex|r?lh|pt|v[a-z]+)|(var|calc|min|max|clamp)\([^%]*\))$/;

const UTILITY_SIDES: Record<string, string[]> = {
  size: ["width", "height"],
  w: ["width"],
  h: ["height"],
};

const SIZE_UTILITY = /^!?(size|w|h)-(?:([\d.]+|px)|\[(.+)\]|(\(--[\w-]+\)))!?$/;

/** A Tailwind class that fixes a side or two, such as `size-6`, `h-[20px]` or `w-(--icon)`. */
export interface SizeUtility {
  sides: string[];
  /** The step of the spacing scale. */
  step?: string;
  /** Whether it names a variable in round brackets. */
  isVariable: boolean;
}

export function sizeUtility(name: string): SizeUtility | undefined {
  const [, prefix, step, arbitrary, variable] = SIZE_UTILITY.exec(name) ?? [];
  if (!prefix || (arbitrary && !FIXED_LENGTH.test(arbitrary))) return undefined;
  return { sides: UTILITY_SIDES[prefix]!, step, isVariable: !!variable };
}

/** Inheriting is what an icon does anyway, but it too beats an attribute, so any value counts. */
export const effectsOfProperty = (name: string): Effect[] =>
  ALL_EFFECTS.filter((effect) => CAUSES[effect].property.test(name));

export function effectsOfUtility(name: string): Effect[] {
  const utility = name.replace(/^(\[[^\]]*\]:|[\w-]+(\[[^\]]*\])?(\/\w+)?:|\*+:)*!?/, "");
  const property = /^\[([\w-]+):/.exec(utility)?.[1];
  if (property) return effectsOfProperty(property);
  return ALL_EFFECTS.filter((effect) => CAUSES[effect].utility.test(utility));
}
