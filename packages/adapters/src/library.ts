import type { IconWeight } from "@iconlayer/core";
import type { Adapter } from "./adapter.js";
import type { Markup, Styling } from "./markup.js";
import type { Naming } from "./naming.js";
import type { TextDirection } from "./text-direction/text-direction.js";

/**
 * How a style's exports are named, with `*` for the icon's own name: `"Ri*Fill"`. Where the style
 * has a set to itself, `set` is that set's specifier.
 */
export type StyleName = string | { set: string; name: string };

/** The styles that are weights of one icon. */
export type Styles = { regular: StyleName } & Partial<Record<IconWeight, StyleName>>;

/**
 * The regular icons whose solid twin is not the export that their name leads to, and that twin's
 * name, in which `$1` is a group of the match. With no name, they have none.
 */
export type Fill = readonly [regular: RegExp, fill?: string];

/** A module of one icon, by its set's subpath and its file's name without folder or extension. */
export interface IconModule {
  set: string;
  file: string;
}

/**
 * All that the compiler and the command line know of one package of icons. The runtime imports
 * only the adapter that stands beside it, so a description must be free of side effects.
 */
export interface Library {
  /** Its short name on the command line. The packages of one family share it. */
  id: string;
  /** The name that people know it by. */
  title: string;
  package: string;
  /** The version to install in the place of one that cannot be read. */
  testedVersion?: string;
  /** Matches other packages whose icons its adapter reads, such as paid editions. */
  relatives?: RegExp;

  /**
   * What an icon is: a component that renders a plain `<svg>`, one that brings its own styling, or
   * data that another package's component draws.
   */
  renders: "svg" | "styled" | "data";
  /** The size of an icon that is rendered with no props. None if it fills its container. */
  defaultSize?: number | string;
  /** Some icons have other drawings for other sizes. A glyph holds the default size's. */
  drawsBySize?: boolean;
  /** The class that every icon has, and whether `<Icon>` keeps it and the icon's own class. */
  className?: { base: string; kept: boolean };
  /** The export that passes settings down to icons: a component, or a context. */
  provider?: string;
  /** What its component makes of its props. `migrate` leaves a library that has none. */
  markup?: Markup;
  /** The same, as far as `switch` needs it, for a library that has no `markup`. */
  styling?: Styling;
  /** The packages whose component draws its data. The icon is that component's `icon` prop. */
  renderers?: readonly string[];
  /** Its own props that name an icon for a screen reader. */
  namingProps?: readonly string[];
  /** Its icons tell a screen reader their own names. */
  namesItself?: boolean;
  /** Which of its icons mirror in right-to-left text. */
  textDirection?: TextDirection;
  /** The types that it exports for an icon, and for an icon's props. */
  types?: { icon: readonly string[]; props: readonly string[] };
  /** The prop, and the provider's setting, by which an icon chooses from a `Map` of weights. */
  weightProp?: string;
  /** How wide the lines of each such weight are, on a grid of 24. */
  weightStrokes?: Partial<Record<IconWeight, number>>;
  /** The set that has the same drawings and reads no context, and the exports it calls otherwise. */
  serverTwin?: { set: string; renamed: Readonly<Record<string, string>> };
  /** In Node its root is another build than its modules, with a context of its own. */
  rootHasOwnContext?: boolean;
  /** Its components read a context, so a tool can call them only as React would. */
  readsContext?: boolean;
  /** Reads its icons for the tools only. The runtime renders them as components. */
  toolAdapter?: Adapter;

  /**
   * The subpaths of its sets, of which a version may have only some. `"folders"` stands for each
   * folder of the package. Default: the root alone.
   */
  sets?: readonly string[] | "folders";
  /** Whether a version has a set, where it keeps a stub in the place of one that it lacks. */
  hasSet?(subpath: string, version: string): boolean;
  /** The sets that stand for the package, where the others repeat their names. Default: all. */
  mainSets?: readonly string[];
  /** Matches a subpath that exports a whole set, and gives its usual form. Default: the root. */
  set?(subpath: string): string | undefined;
  /** By a set's usual subpath, the one that serves in a version which does not export that. */
  olderSetPaths?: Readonly<Record<string, string>>;
  /** Matches the subpath of an icon's module. */
  icon?(subpath: string): IconModule | undefined;
  /** What such a module exports its icon as, with `*` for the icon's names. Default: `default`. */
  moduleExports?: readonly string[];
  /** The documented subpath of an icon's module. Only for a set that is a barrel of such modules. */
  iconPath?(set: string, file: string): string;
  /** An icon's CommonJS file, from the package's folder, where Node is better off with that. */
  commonJsPath?(file: string): string;
  /** Its CommonJS root is one file, which loads many times faster than all the modules. */
  hasBundle?: boolean;
  /** The export name that the library prefers for the icon in a file. Default: the file's name. */
  nameOf?(file: string): string;
  /** The same, where icons share a module and only their values tell an alias from a name. */
  nameOfValue?(icon: unknown): string | undefined;
  /** Its specifiers that the audit's first release knew. It is a record, and never grows. */
  firstAudited?: RegExp;
  /** Any package whose name has its `id` holds icons too, such as a port to another framework. */
  idMeansIcons?: boolean;
  /** Tells icons from the other exports of a set, without the library installed. */
  isIcon(name: string): boolean;
  /** The declaration file, from the package's folder, that marks an icon as deprecated. */
  declarations?(set: string, file: string): string;

  /** What export names carry besides the icon's name, as `Icon` in `IconHeart`. */
  affixes?: RegExp;
  naming?: Naming;
  /** Which exports are one icon in several weights. The first that fits an icon names it. */
  styles?: readonly Styles[];
  /** Corrections to `styles`, found by comparing pictures. The first that fits an icon holds. */
  fills?: readonly Fill[];
  /** Some styles only repeat another's drawing, and are then no weight. */
  repeatsDrawings?: boolean;
  /** Apps use its solid style at rest, as they use the outlines of other libraries. */
  solidAtRest?: boolean;
}
