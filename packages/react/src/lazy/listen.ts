import type { CatalogIconOptions, LazyOptions } from "./types.js";

/**
 * Starts listening for the event in `when`, and returns the options that are left for the icons. It
 * listens from now on, because the event often comes before the icons mount.
 */
export function listen({ when, ...options }: LazyOptions, start: () => void): CatalogIconOptions {
  if (typeof when !== "object") return { ...options, when };
  // While capturing, the window also hears events that do not bubble.
  if (globalThis.document) addEventListener(when.event, () => start(), { capture: true });
  return { ...options, when: "manual" };
}
