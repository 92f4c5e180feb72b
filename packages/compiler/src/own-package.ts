import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const require = createRequire(import.meta.url);
const MANIFEST = "@iconlayer/compiler/package.json";
const FOLDER = dirname(require.resolve(MANIFEST));

export const ownManifest = (): { version: string } => require(MANIFEST);

/** A file of this package. Bundling moves the code that asks, so its own place says nothing. */
export const ownFile = (path: string): string => join(FOLDER, path);
