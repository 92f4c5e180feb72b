import { bundle, gzipSize } from "@iconlayer/test-kit";

/** Bytes, minified and gzipped, that `RemoteIcon` may add to an app that has `Icon`. */
export const REMOTE_BUDGET = 7000;

const ICON = `export { Icon } from "@iconlayer/react";`;

export const sizeOf = async (code) =>
  gzipSize(await bundle(code, { resolveDir: import.meta.dirname, external: ["react"] }));

export const addedToIcon = async (code) => (await sizeOf(ICON + code)) - (await sizeOf(ICON));
