import type { IconComponent, IconSource } from "../read/icon-source.js";
import { LazyIconError } from "./lazy-icon-error.js";
import { reportFailure } from "./report-failure.js";
import type { CatalogIconOptions, Chunk, LazyIcon, LazySource, LoadStatus } from "./types.js";

interface SourceParts<Loaded> {
  /** The component that renders it, which differs on the server. */
  deferred: IconComponent;
  chunk: Chunk;
  /** Finds the icon in the chunk's module. */
  pick: (module: object) => Loaded | undefined;
  options: CatalogIconOptions;
  /** What a group or a catalog was asked for. */
  name?: string;
}

/** One icon of a chunk. */
export function createSource<Loaded extends IconSource>(
  parts: SourceParts<Loaded>,
): LazyIcon<Loaded> & LazySource {
  const { deferred, chunk, pick, options, name } = parts;
  let attempt: Promise<Loaded | undefined> | undefined;

  function peek(): Loaded | undefined {
    return chunk.module && pick(chunk.module);
  }

  function status(): LoadStatus {
    if (peek()) return "loaded";
    return chunk.module || chunk.failed ? "failed" : "loading";
  }

  function arrive(): Loaded | undefined {
    const icon = peek();
    if (!icon) reportFailure(new LazyIconError("not-found", name), options.onError, preload);
    return icon;
  }

  function fail(cause: unknown): undefined {
    attempt = undefined;
    reportFailure(new LazyIconError("load-failed", name, { cause }), options.onError, preload);
  }

  // Copies of one icon share an attempt, so its failure is reported once.
  function preload(): Promise<Loaded | undefined> {
    attempt ??= chunk.load().then(arrive, fail);
    return attempt;
  }

  return { deferred, chunk, options, name, peek, status, preload };
}
