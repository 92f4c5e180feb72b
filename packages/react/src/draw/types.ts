import type {
  IconSizeToken,
  IconState,
  IconVariant,
  IconWeight,
  OpticalSize,
} from "@iconlayer/core";
import type { CSSProperties, ReactElement, ReactNode, Ref, SVGAttributes } from "react";
import type { DeferredIcon, IconSource } from "../read/icon-source.js";

/** The words that a system adds to the built-in ones. */
export interface Vocabulary {
  name: string;
  variant: string;
  size: string;
  color: string;
}

/** Outside a system, a provider may add any name or token. */
type BuiltInVocabulary = {
  name: string;
  variant: never;
  size: string & {};
  color: string & {};
};

type Unit =
  "px" | "em" | "rem" | "%" | "ch" | "ex" | "cap" | "lh" | "rlh" | "pt" | "mm" | "cm" | "in";
type Length = `${number}${"" | Unit | `${"v" | "cq"}${string}`}` | `${string}(${string})`;

/** What a strict system does not take. */
type UnlessStrict<V, Value> = V extends { strict: true } ? never : Value;
type Color<V extends Vocabulary> = V["color"] | UnlessStrict<V, string & {}>;

/** What both an icon and a provider can set. */
export interface IconSettings<V extends Vocabulary = BuiltInVocabulary> {
  /** What the icon means, which picks its weight. Default: `"default"`. */
  variant?: IconVariant | V["variant"] | undefined;
  /** The weight itself; beats `variant` on the same level. Default: the variant's. */
  weight?: IconWeight | undefined;
  /** The variant for each state of the icon's control, with `styles.css`; `false` switches one off. Default: none. */
  states?:
    { readonly [State in IconState]?: IconVariant | V["variant"] | false | undefined } | undefined;
  /** A token (`xs` to `xl`), pixels or a CSS length. Default: `"1em"`. */
  size?: IconSizeToken | V["size"] | UnlessStrict<V, number | Length> | undefined;
  /** A colour token or a CSS colour. Default: `"currentColor"`. */
  color?: Color<V> | undefined;
  /** Colour of the duotone layer. Default: `--icon-secondary-color`, else the icon's colour. */
  secondaryColor?: Color<V> | undefined;
  /** Opacity of the duotone layer. Default: `--icon-secondary-opacity`, else 0.2. */
  secondaryOpacity?: number | string | undefined;
  /** Stroke width in the icon's own units; beats a derived weight's. Default: as drawn. */
  strokeWidth?: number | string | undefined;
  /** Measures the stroke in screen pixels, whatever the size. Default: `false`. */
  nonScalingStroke?: boolean | undefined;
  /** Flips the icon left to right. Default: `false`. */
  mirrored?: boolean | undefined;
  /** Writes `data-icon-name` and `data-icon-variant`, for tests. Default: `false`. */
  identify?: boolean | undefined;
  /** Class names, joined with those of the providers above. Default: none. */
  className?: string | undefined;
  /** Inline styles, merged by key with those of the providers above. Default: none. */
  style?:
    | (CSSProperties & { [variable: `--${string}`]: string | number | undefined })
    | CSSProperties
    | undefined;
}

type SvgAttributes = Omit<
  SVGAttributes<SVGSVGElement>,
  keyof IconSettings | "name" | "rotate" | "children" | "dangerouslySetInnerHTML"
>;

/** Every prop of `<Icon>` but the choice of icon. */
export interface IconBaseProps<V extends Vocabulary = BuiltInVocabulary>
  extends IconSettings<V>, SvgAttributes {
  /** The accessible name. Default: none, which hides the icon from assistive technology. */
  label?: string | undefined;
  /** The same as `label`. Default: none. */
  alt?: string | undefined;
  /** A tooltip, which also names the icon. Default: none. */
  title?: string | undefined;
  /** Flips the icon in right-to-left text. Default: the glyph's own setting, else `false`. */
  directional?: boolean | undefined;
  /** Degrees clockwise on screen, applied after mirroring. Default: 0. */
  rotate?: number | undefined;
  /** A dot, or a small icon, cut out of the upper end corner. Default: none. */
  badge?: boolean | IconSource | undefined;
  /** A colour token or a CSS colour for the badge. Default: the icon's colour. */
  badgeColor?: IconSettings<V>["color"];
  /** Crosses the icon out with a diagonal line, cut out of the drawing. Default: `false`. */
  slashed?: boolean | undefined;
  /** Keeps turning, unless the reader asks for reduced motion. Default: `false`. */
  spin?: boolean | undefined;
  /** SVG content drawn under the icon. Default: none. */
  children?: ReactNode;
  /** Receives the `<svg>` element. Default: none. */
  ref?: Ref<SVGSVGElement> | undefined;
}

/**
 * `Omit` turns the choice of `icon` or `name` into two optional props. `Icon` must take those, and
 * still refuse an element with both or neither. This key tells the two apart: every object has it as
 * a method, which `Forwarded` refuses, and only a type made from `IconProps` has it as `any`.
 */
type Forwardable = {
  /** @deprecated Not a prop. It lets a wrapper's props be spread into `Icon`. */
  toLocaleString?: any; // eslint-disable-line @typescript-eslint/no-explicit-any -- see above
};

type Forwarded<V extends Vocabulary> = IconBaseProps<V> & {
  icon?: IconSource | undefined;
  name?: V["name"] | undefined;
  /** @deprecated Not a prop. */
  toLocaleString?: undefined;
};

export type IconProps<V extends Vocabulary = BuiltInVocabulary> = IconBaseProps<V> &
  Forwardable &
  (
    | {
        /** A library's icon, an SVG component or a glyph. Give this or `name`. */
        icon: IconSource;
        name?: undefined;
      }
    | {
        /** A name from a system's or a provider's `icons`. Give this or `icon`. */
        name: V["name"];
        icon?: undefined;
      }
  );

type ProviderAttributes = SvgAttributes & {
  [data: `data-${string}`]: string | number | boolean | undefined;
};

/** What a provider, or a system's `defaults`, can set for every icon under it. */
export interface IconDefaults<V extends Vocabulary = BuiltInVocabulary> extends IconSettings<V> {
  /** SVG attributes for every icon, merged by key. Default: none. */
  attr?: ProviderAttributes | undefined;
  /** The text direction; `"rtl"` flips directional icons. Default: the page's, with `styles.css`. */
  dir?: "ltr" | "rtl" | undefined;
}

export interface IconProviderProps<
  V extends Vocabulary = BuiltInVocabulary,
> extends IconDefaults<V> {
  /** The weight behind each variant, merged by key. Default: `iconWeights`. */
  variants?: Readonly<Record<string, IconWeight | undefined>> | undefined;
  /** Size tokens, merged by key. Default: `xs` 12, `sm` 16, `md` 20, `lg` 24, `xl` 32. */
  sizes?: Readonly<Record<string, number | string | OpticalSize | undefined>> | undefined;
  /** Colour tokens, merged by key. Default: none. */
  colors?: Readonly<Record<string, string | undefined>> | undefined;
  /** The icon behind each name, merged by key. Default: the system's. */
  icons?: { readonly [Name in V["name"]]?: IconSource | undefined } | undefined;
  /** Ignores the providers above this one. Default: `false`. */
  reset?: boolean | undefined;
  /** The part of the tree to theme. Default: none. */
  children?: ReactNode;
}

/** What an icon with no props of its own would be drawn with, tokens looked up. */
export interface IconTheme<V extends Vocabulary = BuiltInVocabulary> extends Omit<
  IconDefaults<V>,
  "weight" | "size" | "color"
> {
  /** Undefined where a `weight` decided. */
  variant: IconVariant | V["variant"] | undefined;
  weight: IconWeight;
  size: number | string;
  color: string;
  variants: Readonly<Record<IconVariant | V["variant"], IconWeight>>;
  sizes: Readonly<Record<IconSizeToken | V["size"], number | string>>;
  colors: Readonly<Record<V["color"], string>>;
  icons: { readonly [Name in V["name"]]?: IconSource };
}

export type IconType<V extends Vocabulary = BuiltInVocabulary> = {
  // As a method's type, it is also met by a component that takes `IconProps` alone.
  // `InUse` is `true` in JSX and `unknown` to `ComponentProps`, which so gives `IconProps` alone.
  Icon<InUse = true>(
    props: IconProps<V> | (InUse extends true ? Forwarded<V> : never),
  ): ReactElement;
}["Icon"];

type PropsOf<Icon> = Icon extends (props: infer Props) => unknown ? Props : never;

/** The props of an `Icon` as one object type, which the `interface` of a wrapper can extend. */
export type IconWrapperProps<Icon = IconType> = Omit<PropsOf<Icon>, never>;

/** All that a system's `Icon` takes as `name`: its names and their aliases. */
export type IconNameOf<Icon> = PropsOf<Icon> extends { name?: infer Name } ? Name & string : never;

export type IconProviderType<V extends Vocabulary = BuiltInVocabulary> = (
  props: IconProviderProps<V>,
) => ReactElement;

/** What a deferred icon's component gets. It renders `<Icon {...props} icon={…} />` with what it has. */
export interface DeferredProps {
  /** The `Icon` that was asked, so that its system still applies. */
  Icon: IconType;
  /** That icon's props, `ref` included. Pass them on unchanged. */
  props: IconBaseProps;
  source: DeferredIcon;
}
