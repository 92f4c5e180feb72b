import type { Adapter } from "@iconlayer/adapters";
import type { IconWeight, OpticalSize } from "@iconlayer/core";
import type { IconDefaults, IconProviderType, IconTheme, IconType } from "../draw/types.js";
import type { IconSource } from "../read/icon-source.js";

// TypeScript writes a private alias out in a user's declarations. An exported one, or an interface, it must name.
type Words<
  Name extends string,
  Variant extends string,
  Size extends string,
  Color extends string,
> = {
  name: Name;
  variant: Variant;
  size: Size;
  color: Color;
};

type StrictIf<Strict extends boolean, V> = [Strict] extends [true] ? V & { strict: true } : V;

export interface IconSystemOptions<
  Name extends string = string,
  Alias extends string = string,
  Variant extends string = string,
  Size extends string = string,
  Color extends string = string,
  Strict extends boolean = boolean,
> {
  /** The icon behind each name. Default: none. */
  icons?: Readonly<Record<Name, IconSource>>;
  /** Old names and the names that replaced them. Using one warns in development. Default: none. */
  aliases?: Readonly<Record<Alias, NoInfer<Name>>>;
  /** The icon, or the name of the icon, to draw for an unknown name. Default: an empty box. */
  fallback?: IconSource | NoInfer<Name>;
  /** Names that flip in right-to-left text, whichever icon draws them. Default: none. */
  directional?: readonly NoInfer<Name>[];
  /** New variants, or other weights for the built-in ones. Default: `iconWeights`. */
  variants?: Readonly<Record<Variant, IconWeight>>;
  /** New size tokens, or other values for the built-in ones. Default: `xs` to `xl`. */
  sizes?: Readonly<Record<Size, number | string | OpticalSize>>;
  /** Colour tokens. Default: none. */
  colors?: Readonly<Record<Color, string>>;
  /** Settings beneath every provider. Default: the library's. */
  defaults?: NoInfer<IconDefaults<Words<Name, Variant, Size, Color>>>;
  /** Adapters to try before the built-in ones. Default: none. */
  adapters?: readonly Adapter[];
  /** Derives the weights that a stroke icon lacks, unless the icon says otherwise. Default: `true`. */
  derive?: boolean;
  /** Makes any size or colour that is not a token a type error. Default: `false`. */
  strict?: Strict;
}

/** The words of a system other than its names, for tools that document it. */
type SystemVocabulary = {
  /** Each old name, and the name that replaced it. */
  readonly aliases: Readonly<Record<string, string>>;
  /** Each variant's weight, the built-in ones first. */
  readonly variants: Readonly<Record<string, IconWeight>>;
  /** The variant of an icon that names none. Undefined where the system's `defaults` set a weight. */
  readonly defaultVariant: string | undefined;
  /** Each size token's value, the built-in ones first. */
  readonly sizes: Readonly<Record<string, number | string>>;
  /** The size tokens that also set a stroke width or a weight, if there are any. */
  readonly opticalSizes?: Readonly<Record<string, OpticalSize>>;
  /** The names that flip in right-to-left text, if there are any. */
  readonly directional?: readonly string[];
  /** Each colour token's value. */
  readonly colors: Readonly<Record<string, string>>;
};

/** What `createIconSystem` from `@iconlayer/react/static` returns. */
export interface StaticIconSystem<
  Name extends string,
  Alias extends string,
  Variant extends string,
  Size extends string,
  Color extends string,
  Strict extends boolean = false,
> {
  Icon: IconType<StrictIf<Strict, Words<Name | Alias, Variant, Size, Color>>>;
  /** The system's names in the order they were declared, without the aliases. */
  iconNames: readonly Name[];
  /** Whether `<Icon name>` knows a value. Aliases count. */
  isIconName: (value: unknown) => value is Name | Alias;
  /** The system's aliases, variants, sizes and colours. Only a system written by hand lacks them. */
  vocabulary?: SystemVocabulary;
}

export interface IconSystem<
  Name extends string,
  Alias extends string,
  Variant extends string,
  Size extends string,
  Color extends string,
  Strict extends boolean = false,
> extends StaticIconSystem<Name, Alias, Variant, Size, Color, Strict> {
  IconProvider: IconProviderType<StrictIf<Strict, Words<Name, Variant, Size, Color>>>;
  useIconTheme: () => IconTheme<Words<Name, Variant, Size, Color>>;
}

export type CreateIconSystem = <
  Name extends string = never,
  Alias extends string = never,
  Variant extends string = never,
  Size extends string = never,
  Color extends string = never,
  Strict extends boolean = false,
>(
  options: IconSystemOptions<Name, Alias, Variant, Size, Color, Strict>,
) => IconSystem<Name, Alias, Variant, Size, Color, Strict>;

export type CreateStaticIconSystem = <
  Name extends string = never,
  Alias extends string = never,
  Variant extends string = never,
  Size extends string = never,
  Color extends string = never,
  Strict extends boolean = false,
>(
  options: IconSystemOptions<Name, Alias, Variant, Size, Color, Strict>,
) => StaticIconSystem<Name, Alias, Variant, Size, Color, Strict>;
