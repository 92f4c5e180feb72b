import { readManifest } from "@iconlayer/scan";
import { dirname, resolve } from "node:path";

/** `.js`, which every resolver finds, unless the package around `dir` declares that to be CommonJS. */
export function moduleExtension(dir: string): "js" | "mjs" {
  for (let folder = resolve(dir); ; folder = dirname(folder)) {
    const manifest = readManifest(folder);
    if (manifest) return manifest.type === "commonjs" ? "mjs" : "js";
    if (folder === dirname(folder)) return "js";
  }
}
