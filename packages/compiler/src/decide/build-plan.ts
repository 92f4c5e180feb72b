import type { Glyph, IconWeight } from "@iconlayer/core";
import type { Attributes, RuntimePart } from "@iconlayer/core/internal";
import type { At, Reason } from "../collect/reason.js";

/** The kind of build that a plan is for. */
export interface Mode {
  /** Whether warnings are shown, so that icons list the weights that they lost. */
  development: boolean;
  /** Whether it is built once, and so may leave out names and parts of the runtime. */
  isFinal: boolean;
  /** `false` for a server that imports packages from the disk. */
  isBundled: boolean;
  /** Whether a file may run as a Server Component. */
  hasServer?: boolean | undefined;
  /** Whether the bundler orders modules as they are first imported, and makes chunks of any size. */
  usesBarrel?: boolean | undefined;
  /** Whether an earlier plan has already written the modules that icons share. */
  isLate?: boolean | undefined;
  /** The only libraries whose icons may be imported from their own modules. Default: all. */
  directOnly?: readonly string[] | undefined;
}

export const PRODUCTION: Mode = { development: false, isFinal: true, isBundled: true };

/** All that the compiler will do to one build, as frozen JSON. */
export interface BuildPlan extends Instructions {
  icons: IconPlan[];
  /** Whole sets that are bundled as their library has them. */
  sets: { set: SetName; reason: Reason }[];
  names: NamesPlan[];
  /** Why each optional part of the runtime stays. */
  parts: Partial<Record<RuntimePart, Reason[]>>;
  /** Why `defineIcon` stays in the bundle with all that it needs. */
  runsDefineIcon?: Reason | undefined;
  /** The weights that any `Icon` may ask for. */
  asked: IconWeight[];
  /** The libraries whose root nothing imports any more. */
  unloadedRoots: string[];
  warnings: string[];
}

/** The part of a plan from which output is written. */
export interface Instructions {
  /** By path. A file that is not here stays as it is. */
  files: Record<string, FilePlan>;
  /** The modules that the compiler adds, by id. */
  modules: Record<string, ModulePlan>;
  shared: Shared;
  removedParts: RuntimePart[];
}

/** One export of a module that the compiler writes. */
export interface WrittenExport {
  module: string;
  imported: string;
}

/** One export of an installed module. It has no specifier if only its path leads to it. */
export interface InstalledExport {
  specifier?: string | undefined;
  imported: string;
  path: string;
}

export type Source = WrittenExport | InstalledExport;

export interface Redirect {
  /** Where to get the export. None if the import is good as it is written. */
  to?: Source | undefined;
  /** Where client code and Server Components get it, if that differs. */
  twins?: [client: Source, server: Source] | undefined;
  /** Whether it is then a glyph, which cannot be rendered. */
  isGlyph?: boolean | undefined;
  /** Whether the file passes it on with `export *`. */
  isPassedOn?: boolean | undefined;
}

export interface FilePlan {
  /** By specifier, then by export name. */
  imports: Record<string, Record<string, Redirect>>;
  /** What takes the place of each definition, by its address. */
  definitions: Record<string, WrittenExport | { glyph: Glyph }>;
  /** The addresses of the names that go. */
  removals: string[];
  /** The team's own components that get a glyph. */
  components: { name: string; attributes: string[] }[];
}

/** Where a component holds the shapes of one of its drawings. */
export interface Route {
  weight: IconWeight;
  keys: string[];
}

export type Range = [start: number, end: number];

export type ModulePlan =
  | { kind: "glyph"; glyph: Glyph }
  /** A library's component with a glyph attached, which takes its drawings from the component. */
  | {
      kind: "component";
      component: Source;
      glyph: Glyph;
      routes: Partial<Record<IconWeight, Route>>;
      isClientOnly: boolean;
    }
  /** A library's module with parts left out, and its imports sent to where they were. */
  | {
      kind: "copy";
      path: string;
      removed: Range[];
      imports: [Range, Source][];
      /** Its `Map` of weights, if that has lost some. */
      weights?: Range | undefined;
    }
  /** Exports of other modules, in this order. Unless they are `isHeld`, bundlers see through it. */
  | { kind: "list"; exports: [name: string, from: WrittenExport][]; isHeld?: boolean }
  | { kind: "shared" }
  /** The function that gives one of the team's own components its glyph. */
  | { kind: "own" };

/** What the glyphs of an app have in common: each `<svg>`'s attributes, and its components' usual route. */
export type Shared = { root: Attributes; route?: Route | undefined }[];

/** An installed set, by its specifier and a folder from which that leads to it. */
export type SetName = [specifier: string, folder: string];

export interface IconPlan {
  id: string | undefined;
  label: string;
  at: At;
  /** A `copy` is the library's component, less what the app cannot reach. */
  form: "glyph" | "copy" | "library";
  /** The glyph that it becomes, or that its component gets. */
  glyph?: Glyph | undefined;
  /** Where its component is from. */
  library?: { set: SetName; name: string } | undefined;
  weights: Partial<Record<IconWeight, Reason>>;
  /** Why its form is `library`. */
  whyWhole?: Reason | undefined;
  /** Whether the library's module of it is in the bundle whatever the compiler does. */
  isPinned: boolean;
}

/** What becomes of the names of one system or provider. */
export interface NamesPlan {
  at: At;
  kept: string[];
  dropped: string[];
  /** Why all are kept. */
  keepsAll?: Reason | undefined;
}
