/** Attributes or CSS declarations, under the names that the file uses. */
export type Values = Record<string, string>;

/** An element while the passes work on it. A tuple, since a minifier cannot shorten keys. */
export type SvgNode = [
  tag: string,
  attributes: Values,
  children: (SvgNode | string)[],
  /** The CSS that cannot be attributes. */
  style: Values,
  /** Where it starts in the text. */
  offset: number,
  /** What a style sheet that is left to the browser probably sets on it. */
  probable?: Values,
];

/** The elements that `*` and each tag, `.class` and `#id` select, in order. */
export type Index = Record<string, SvgNode[] | undefined>;

export const isElement = (child: SvgNode | string | undefined): child is SvgNode =>
  typeof child === "object";
