import type { Glyph } from "@iconlayer/core";
import type { DeferredIcon, IconSource } from "../read/icon-source.js";
import type { LazyIconError } from "./lazy-icon-error.js";

export interface CatalogIconOptions {
  /** When a mounted icon starts to load; `"manual"` waits for `preload()`. Default: `"mount"`. */
  when?: "mount" | "visible" | "idle" | "manual" | undefined;
  /** Drawn, with the same props, in place of an icon that failed. Default: the empty box. */
  fallback?: IconSource | undefined;
  /** Told of each failure, with a way to try again. Default: a warning in development. */
  onError?: ((error: LazyIconError, retry: () => void) => void) | undefined;
}

export interface LazyOptions extends Omit<CatalogIconOptions, "when"> {
  /** When to load; `{ event }` waits for a DOM event of that name. Default: `"mount"`. */
  when?: CatalogIconOptions["when"] | { event: string };
}

/** An icon that arrives later. Give it to `icon`, or to `icons` in a system or a provider. */
export interface LazyIcon<Loaded extends IconSource = IconSource> extends DeferredIcon {
  /** Loads the icon now, or again after a failure. Resolves to it, or to `undefined`; never rejects. */
  readonly preload: () => Promise<Loaded | undefined>;
}

/** The icons of one module, which load together. */
export interface LazyGroup<Name extends string = string> {
  /** The icon behind one of the module's names. */
  readonly icon: (name: Name) => LazyIcon;
  /** Loads the module now, or again after a failure. Resolves to whether it did; never rejects. */
  readonly preload: () => Promise<boolean>;
}

/** Every icon of a library or a folder, by a name that may be known only at run time. */
export interface IconCatalog<Name extends string = string> {
  /** The icon for a name in any spelling. It is cheap, so call it while rendering. */
  readonly icon: (name: Name | (string & {}), options?: CatalogIconOptions) => LazyIcon<Glyph>;
}

/** One `import()`, shared by the icons in it. */
export interface Chunk {
  /** What it resolved to. */
  module?: object;
  /** Whether an attempt has failed. It says nothing once there is a module. */
  failed?: boolean;
  /** Joins the attempt that is under way, or starts one. */
  load(): Promise<unknown>;
}

/** `"loading"` also covers an icon whose load has not started. */
export type LoadStatus = "loading" | "loaded" | "failed";

/** A lazy icon as its component sees it. */
export interface LazySource extends LazyIcon {
  readonly chunk: Chunk;
  readonly name: string | undefined;
  readonly options: CatalogIconOptions;
  /** The icon, if it has loaded. It starts no load. */
  readonly peek: () => IconSource | undefined;
  readonly status: () => LoadStatus;
}
