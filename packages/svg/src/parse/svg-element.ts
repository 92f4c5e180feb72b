/** Attributes or CSS declarations, under the names that the file uses. */
export type Values = Record<string, string>;

/** An element while the passes work on it. */
export interface SvgElement {
  tag: string;
  attributes: Values;
  /** The CSS that cannot be attributes. */
  style: Values;
  /** What a style sheet that is left to the browser probably sets on it. */
  probableStyle?: Values;
  parent: SvgElement | undefined;
  children: (SvgElement | string)[];
  /** Where it starts in the file's text. */
  offset: number;
}

/** The elements that `*` and each tag, `.class` and `#id` select, in the file's order. */
export type Index = Map<string, SvgElement[]>;

/** A CSS rule or at-rule. The rules inside an at-rule follow it in the list. */
export interface Rule {
  /** The selectors, or the at-rule up to its brace. */
  header: string;
  declarations: Values;
  /** How many at-rules it is inside. */
  depth: number;
}

/** A file that has passed the allow-list. */
export interface SvgDocument {
  root: SvgElement;
  index: Index;
  /** The rules that could not become attributes. */
  rules: Rule[];
}

const ANIMATIONS = ["animate", "animateMotion", "animateTransform", "set"];

export const isAnimation = ({ tag }: SvgElement): boolean => ANIMATIONS.includes(tag);

export const isElement = (child: SvgElement | string): child is SvgElement =>
  typeof child !== "string";

export const select = (index: Index, selector: string): SvgElement[] => index.get(selector) ?? [];

/** What an element sets itself, after the cascade. */
export const ownValues = ({ attributes, probableStyle, style }: SvgElement): Values => ({
  ...attributes,
  ...probableStyle,
  ...style,
});

/** Sets a property where it takes effect: in the style if it is set there, else as an attribute. */
export function setValue({ attributes, style }: SvgElement, name: string, value: string): void {
  // The `marker` shorthand is no attribute.
  const isCss = name in style || name === "marker";
  (isCss ? style : attributes)[name] = value;
}

/** The element itself or its nearest ancestor, if one passes the test. */
export function closest(
  element: SvgElement | undefined,
  test: (element: SvgElement) => unknown,
): SvgElement | undefined {
  return !element || test(element) ? element : closest(element.parent, test);
}
