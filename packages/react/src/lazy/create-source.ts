import { warn } from "@iconlayer/core/internal";
import type { IconComponent, IconSource } from "../read/icon-source.js";
import { LazyIconError } from "./lazy-icon-error.js";
import type { CatalogIconOptions, Chunk, LazySource } from "./types.js";

/** Tells `onError` of a failure, or else the developer. */
export function report(
  { onError }: CatalogIconOptions,
  error: LazyIconError,
  retry: () => void,
): undefined {
  try {
    onError?.(error, retry);
  } catch (thrown) {
    // It would reject `preload()`, which a server render waits for.
    console.error(thrown);
  }
  if (process.env.NODE_ENV !== "production" && !onError) {
    const what = error.icon == null ? "A lazy icon" : `The icon "${error.icon.slice(0, 80)}"`;
    warn(
      error.code === "load-failed"
        ? `${what} did not load (${String(error.cause)}). Handle this with \`onError\` and \`fallback\`.`
        : error.icon == null
          ? `${what} loaded no icon. Give its module a default export, or pick one: import("…").then((icons) => icons.Heart).`
          : `${what} is not in its group or catalog. Check the name, or give a \`fallback\`.`,
    );
  }
}

/** One icon of a chunk. `pick` finds it in the module, and `deferred` renders it. */
export function createSource(
  deferred: IconComponent,
  chunk: Chunk,
  pick: (module: object) => IconSource | undefined,
  options: CatalogIconOptions,
  name?: string,
): LazySource {
  let attempt: Promise<IconSource | undefined> | undefined;
  const read: LazySource["read"] = () =>
    chunk.module ? (pick(chunk.module) ?? null) : chunk.failed ? null : undefined;
  // Copies of one icon share an attempt, so its failure is reported once.
  const preload: LazySource["preload"] = () =>
    (attempt ??= chunk.load().then(
      () => read() ?? report(options, new LazyIconError("not-found", name), preload),
      (cause: unknown) => {
        attempt = undefined;
        return report(options, new LazyIconError("load-failed", name, { cause }), preload);
      },
    ));
  return { deferred, preload, read, chunk, name, options };
}
