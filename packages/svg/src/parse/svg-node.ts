/** Attributes or CSS declarations, under the names that the file uses. */
export type Values = Record<string, string>;

/** An element while the passes work on it. */
export interface SvgNode {
  tag: string;
  attributes: Values;
  /** Declarations that cannot be attributes. */
  style: Values;
  children: (SvgNode | string)[];
  /** Its offset in the text. */
  at: number;
}

export const elementsIn = (node: SvgNode): SvgNode[] =>
  node.children.filter((child) => typeof child !== "string");
