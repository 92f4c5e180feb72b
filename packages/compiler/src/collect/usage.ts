import type { Glyph } from "@iconlayer/core";
import type { RuntimePart } from "@iconlayer/core/internal";
import type { IconSet, Library } from "@iconlayer/scan";
import type { At, Reason } from "./reason.js";

/** All that a project does with icons. It holds no syntax, so later stages cannot follow values. */
export interface Usage {
  icons: UsedIcon[];
  sites: Site[];
  providers: Provider[];
  systems: System[];
  libraries: Map<Library, LibraryUse>;
  /** The files that can be rewritten and may need it, by path. */
  files: Map<string, FileUse>;
  /** Icons and whole sets that are bundled as their library has them, whatever the compiler does. */
  pinned: { set: IconSet; artwork?: LibraryArtwork; reason: Reason }[];
  /** Why a library's component may be about that the compiler knows nothing of. */
  unknownSupplier: Reason | undefined;
  /** Set if code that is not seen may draw any icon that gets to it, with any part of the runtime. */
  unseenDrawer: Reason | undefined;
  /** Set if `defineIcon` stays in the bundle, where it may be given any icon. */
  runsDefineIcon: Reason | undefined;
  /** Set if tests switch on `identify`. */
  identifies: Reason | undefined;
  /** The installed packages that draw library icons with the layer, and cannot be rewritten. */
  unchangedDrawers: Set<string>;
  /** What to tell of each installed library whose version cannot be read. */
  unreadable: Set<string>;
  /** Whether the build exports something, and so may be run by React's development build. */
  hasExports: boolean;
}

/** What a prop may be set to. */
export interface Possible {
  words: string[];
  mayBeUnset: boolean;
  /** Set if it may be anything, to the words that say why. */
  unknown?: string | undefined;
  /** Where such a value comes from, which may be far from the prop. */
  source?: At | undefined;
}

/** What an object may hold under each of its keys, and under keys that cannot be listed. */
export interface Table<Item> {
  byKey: Map<string, Item>;
  others: Item | undefined;
}

/** One level of the theme: an icon's props, a provider's, or a system's defaults. */
export interface Level {
  at: At;
  weight: Possible;
  variant: Possible;
  states: Possible;
  size: Possible;
  variants: Table<Possible>;
  /** For each size token that is an object, `regular` and what it draws in place of that. */
  sizeWeights: Table<Possible>;
  /** The parts of the runtime that its props need. */
  parts: [RuntimePart, Reason][];
}

/** A place where the layer takes an icon: a prop of `Icon`, or a name in `icons`. */
export interface Slot {
  at: At;
  /** What may arrive here besides the icons that list this slot. */
  strangers: Stranger[];
  /** Whether an icon that escaped may come back here. */
  isOpen: boolean;
  /** The properties that declare a name and nothing else, so that they can go if it is not drawn. */
  declarations: Address[];
}

export type Stranger =
  /** Known only at run time. A `foreign` one is a library's icon or data that was not compiled. */
  | { kind: "unknown" | "foreign"; at: At }
  /** A component of the team's that only returns a fixed `<svg>`, with the attributes of that. */
  | { kind: "own"; at: At; name: string; attributes: string[] };

/** A node of a file, named so that it is found again after another plugin has changed the file. */
export interface Address {
  file: string;
  address: string;
}

/** An `<Icon>`. Where `Icon` escapes, one site that may ask for anything stands for the unseen ones. */
export interface Site {
  level: Level;
  system: System | undefined;
  entry: "root" | "lite" | "static";
  name: Possible;
  icon: Slot;
  badge: Slot;
  hasClass: boolean;
}

export interface Provider {
  level: Level;
  system: System | undefined;
  icons: Table<Slot>;
  /** Set if its props are not seen at all. */
  unseen?: Reason | undefined;
}

export interface System {
  /** Its defaults, variants and sizes. */
  level: Level;
  icons: Table<Slot>;
  /** The names that it has only under some condition. */
  optionalNames: Set<string>;
  aliases: Table<Possible>;
  fallback: { names: Possible; icon: Slot };
  /** Whether it derives weights. It may be both. */
  derives: boolean[];
  hasAdapters: boolean;
  /** Set if its names are listed or tested, as by `iconNames`. */
  listsNames: Reason | undefined;
}

/** What an expression will draw. */
export interface Artwork {
  /** Names it in the report. */
  label: string;
  /** Its module's name, if it comes wholly from libraries. Other artwork is written where it stands. */
  id?: string | undefined;
  /** The glyph as the runtime would have read it. Undefined if no adapter can. */
  read(): Glyph | undefined;
  /** What `identify` would call it. */
  shownName(): string | undefined;
}

/** One icon of a library. A set and its twin for Server Components have the same ones. */
export interface LibraryArtwork extends Artwork {
  id: string;
  set: IconSet;
  /** The export name that the library prefers. */
  name: string;
}

/** A library's icon, a `defineIcon` call or a stored glyph, and where it goes. */
export interface UsedIcon {
  artwork: Artwork | LibraryArtwork;
  at: At;
  slots: Set<Slot>;
  /** The weights of the elements that render it without the layer. */
  renders: Asked[];
  /** The files in which it is used. */
  files: Set<string>;
  /** Set if it goes where it cannot be followed, inside the code that is read. */
  escapes?: Reason | undefined;
  /** Set if it goes to code that may do anything with it. */
  leaves?: Reason | undefined;
  /** Set if the library's own module of it is in the bundle anyway. */
  pinned?: Reason | undefined;
}

export interface Asked {
  weight: Possible;
  at: At;
}

/** What concerns all the icons of a library. */
export interface LibraryUse {
  /** Whether its root is loaded whatever the compiler does: by a dependency, or as a whole. */
  loadsRoot: boolean;
  /** Whether its provider or context is imported. */
  isThemed: boolean;
  /** The weights that its providers set. */
  provided: Asked[];
  /** The weights that may land on any icon of it that escaped. */
  loose: Asked[];
}

/** One export that a file takes from a library's set. */
export interface TakenExport {
  specifier: string;
  name: string;
  set: IconSet;
  icon: UsedIcon | undefined;
  /** Whether the file passes it on with `export *`. */
  isPassedOn: boolean;
}

export interface FileUse {
  imports: TakenExport[];
  /** Its `defineIcon` calls and stored glyphs, by address. */
  definitions: Map<string, UsedIcon>;
}

export const isFromLibrary = (artwork: Artwork): artwork is LibraryArtwork => "set" in artwork;
