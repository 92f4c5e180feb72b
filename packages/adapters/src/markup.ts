/** What a library's own component makes of its props. `migrate` goes by it to keep every pixel. */
export interface Markup {
  /** Its props beside SVG's attributes that `Icon` can be made to match. */
  ownProps: readonly string[];
  /** SVG attributes that it does not pass on. */
  ignoredProps?: readonly string[];
  /** Props whose default is in `defaultProps`. */
  defaultProps?: readonly string[];
  /** Attributes that it sets and then spreads the props over, so that `undefined` erases them. */
  erasable: readonly string[];
  /**
   * Where `color` goes: into the root's `fill`, `stroke`, `color` attribute or inline style, or
   * into the paint of each shape.
   */
  color: "fill" | "stroke" | "attribute" | "style" | "shapes";
  /** The default stroke width, or `"drawn"` where each drawing has its own. None for solid icons. */
  strokeWidth?: number | "drawn";
  /** Its own name for the stroke width. */
  strokeWidthProp?: string;
  /** Its `title` prop becomes a `<title>`. */
  takesTitle?: boolean;
  /** A size of 0 counts as none. */
  ignoresZeroSize?: boolean;
  /** Where children are drawn, if at all. */
  children?: "under" | "over";
  /** When it sets `aria-hidden`, if ever. */
  hidden?: "always" | "unnamed";
  /** A `className` takes the place of the library's classes. */
  classNameReplaces?: boolean;
  /** An icon has a class for each of its former names too. */
  classesAliases?: boolean;
  /** None where icons read no provider, or one that has no translation. */
  provider?: ProviderMarkup;
  /** How some icons or versions differ. A later case wins. */
  cases?: readonly MarkupCase[];
}

export interface ProviderMarkup {
  /** Whether the settings are its props, or the object in its `value`. */
  takes: "props" | "value";
  /** The settings that `IconProvider` has too. */
  settings: readonly string[];
  /** Its value replaces the defaults whole, and an icon's own class or style replaces its. */
  replacesDefaults?: boolean;
  /** Server Components do not read it. */
  clientOnly?: boolean;
}

/** Holds where all its conditions do. */
export interface MarkupCase {
  /** Tested against the set's specifier. */
  set?: RegExp;
  /** Tested against the export name. */
  name?: RegExp;
  /** The first version for which it no longer holds. */
  before?: string;
  differences: Partial<Markup>;
}

/** The props of a component that brings its own styling, or that draws a library's data. */
export interface Styling {
  /** The export of the library's `renderers` that draws its data, and its size with no props. */
  component?: string;
  defaultSize?: number | string;
  sizeProp?: string;
  /** The lengths behind the words that `sizeProp` takes. None if it takes lengths. */
  sizes?: Readonly<Record<string, string>>;
  strokeWidth?: number;
  /** Props that mean what they mean on an `<svg>`. */
  sameProps?: readonly string[];
  /** Props that a square icon has no need of. */
  idleProps?: readonly string[];
}
