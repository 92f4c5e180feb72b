import { warn } from "@iconlayer/core/internal";
import type { LazyIconError } from "./lazy-icon-error.js";
import type { CatalogIconOptions } from "./types.js";

/** A name may come from a database, at any length. */
const LONGEST_QUOTED = 80;

function explain({ code, icon, cause }: LazyIconError): string {
  const subject = icon == null ? "A lazy icon" : `The icon "${icon.slice(0, LONGEST_QUOTED)}"`;
  if (code === "load-failed") {
    return `${subject} did not load (${String(cause)}). Handle this with \`onError\` and \`fallback\`.`;
  }
  if (icon == null) {
    return `${subject} loaded no icon. Give its module a default export, or pick one: import("…").then((icons) => icons.Heart).`;
  }
  return `${subject} is not in its group or catalog. Check the name, or give a \`fallback\`.`;
}

/** Tells `onError` of a failure, or else the developer. */
export function reportFailure(
  error: LazyIconError,
  onError: CatalogIconOptions["onError"],
  retry: () => void,
): void {
  if (process.env.NODE_ENV !== "production" && !onError) warn(explain(error));
  try {
    onError?.(error, retry);
  } catch (thrown) {
    // It would reject `preload()`, which a server render waits for.
    console.error(thrown);
  }
}
