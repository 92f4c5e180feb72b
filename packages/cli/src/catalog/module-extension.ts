import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** `.js`, which every resolver finds, unless the package around `dir` declares that to be CommonJS. */
export function moduleExtension(dir: string): "js" | "mjs" {
  for (let folder = resolve(dir); ; folder = dirname(folder)) {
    const manifest = join(folder, "package.json");
    if (existsSync(manifest)) {
      try {
        // Decoding drops a byte-order mark.
        const text = new TextDecoder().decode(readFileSync(manifest));
        return (JSON.parse(text) as { type?: string }).type === "commonjs" ? "mjs" : "js";
      } catch {
        return "js";
      }
    }
    if (folder === dirname(folder)) return "js";
  }
}
