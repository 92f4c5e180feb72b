import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Where a barrel gets one of its exports. `imported` is `*` for a namespace. */
export interface Reexport {
  file: string;
  imported: string;
}

const STATEMENT =
  /^(import|export)\s*(?:\{([^}]*)\}|\*\s*as\s+([\w$]+))(?:\s*from\s*["']([^"']+)["'])?/gm;
const NAME = /([\w$]+)(?:\s+as\s+([\w$]+))?/g;

/**
 * Each export that a barrel takes from another of its package's files. Nothing is run.
 *
 * A barrel is a generated list of thousands of names, and building its tree would cost every start a
 * tenth of a second. A test holds this to the parser's answer. An export that is missed stays as it is.
 */
export function readBarrel(barrel: string): Map<string, Reexport> {
  const folder = dirname(barrel);
  const imports = new Map<string, Reexport>();
  const found = new Map<string, Reexport>();
  for (const [, keyword, list, namespace, from] of readFileSync(barrel, "utf8").matchAll(
    STATEMENT,
  )) {
    if (from && !from.startsWith(".")) continue;
    const file = from && join(folder, from);
    const names = keyword === "import" ? imports : found;
    if (namespace && file) names.set(namespace, { file, imported: "*" });
    for (const match of list?.matchAll(NAME) ?? []) {
      const source = file ? { file, imported: match[1]! } : imports.get(match[1]!);
      if (source) names.set(match[2] ?? match[1]!, source);
    }
  }
  return found;
}
