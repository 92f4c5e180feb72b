import type { Chunk } from "./types.js";

const listeners = /* @__PURE__ */ new Set<() => void>();

/** Hears of every chunk that loads or fails. React renders only the icons whose answer changed. */
export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Keeps what `importModule` resolves to for good, and a failure only until the next attempt. */
export function createChunk(importModule: () => Promise<unknown>): Chunk {
  let attempt: Promise<void> | undefined;

  async function fetchModule(): Promise<void> {
    // A loader may resolve to anything, and whatever it is has loaded.
    chunk.module = Object(await importModule()) as object;
  }

  function fail(cause: unknown): never {
    chunk.failed = true;
    attempt = undefined;
    throw cause;
  }

  const chunk: Chunk = {
    load() {
      attempt ??= fetchModule()
        .catch(fail)
        .finally(() => listeners.forEach((listener) => listener()));
      return attempt;
    },
  };
  return chunk;
}
