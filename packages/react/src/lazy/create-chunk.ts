import type { Chunk } from "./types.js";

const listeners = /* @__PURE__ */ new Set<() => void>();

/** Hears of every chunk that loads or fails. React renders only the icons whose answer changed. */
export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Keeps what `load` resolves to for good, and a failure only until the next attempt. */
export function createChunk(load: () => Promise<unknown>): Chunk {
  let attempt: Promise<unknown> | undefined;
  const chunk: Chunk = {
    load: () =>
      (attempt ??= (async () => load())()
        .then(
          (module) => (chunk.module = Object(module) as object),
          (cause: unknown) => {
            chunk.failed = true;
            attempt = undefined;
            throw cause;
          },
        )
        .finally(() => listeners.forEach((listener) => listener()))),
  };
  return chunk;
}
