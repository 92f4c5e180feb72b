import type { Glyph } from "@iconlayer/core";

/** What `fetch` takes, less `signal`: a request is shared, so no one caller may abort it. */
export interface SvgFetchOptions extends Omit<RequestInit, "signal" | "body"> {
  /** Text only, since requests are told apart by it. Default: none. */
  body?: string | undefined;
}

export interface LoadSvgOptions {
  /** Passed to `fetch`. Requests that differ in it never share a cache entry. Default: none. */
  fetchOptions?: SvgFetchOptions | undefined;
  /** Whether the artwork follows `currentColor`; `"auto"` if it has one colour. Default: `"auto"`. */
  colorMode?: "auto" | "keep" | "current" | undefined;
  /** Milliseconds that the whole response may take. Default: 30,000. */
  timeout?: number | undefined;
  /** Bytes that the response may hold, after decompression. Default and most: 5,000,000. */
  maxBytes?: number | undefined;
}

/** A source with its options. */
export interface SvgRequest extends LoadSvgOptions {
  /** The absolute URL, or the data URI or markup. */
  src: string;
  /** Equal for requests that may share an entry. It holds credentials, so it is never stored. */
  key: string;
  /** Needs no network. */
  inline: boolean;
  /** `fetchOptions` in one spelling. Stored entries are found by its hash, so it cannot change. */
  variant: string;
  colorMode: NonNullable<LoadSvgOptions["colorMode"]>;
}

export interface Loaded {
  glyph: Glyph;
  /** Came from memory or storage. */
  cached: boolean;
}

/** An SVG file, as markup or as bytes. */
export type SvgContent = string | Uint8Array | ArrayBuffer;

/** Storage behind the memory cache. None of its methods fails. */
export interface SvgStore {
  read(request: SvgRequest): Promise<Glyph | undefined>;
  write(request: SvgRequest, bytes: ArrayBuffer): void;
  /** Removes one source, or all. */
  remove(src?: string): Promise<unknown>;
}
