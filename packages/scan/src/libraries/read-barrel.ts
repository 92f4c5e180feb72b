import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { resolveLibrary } from "./resolve-library.js";

/** Where a barrel gets one of its exports. `file` may lack its extension, and `*` is a namespace. */
export interface Reexport {
  file: string;
  imported: string;
}

/** `import {…} from`, `export {…}` with or without `from`, and both with `* as name`. */
const LIST =
  /\b(import|export)\s*(?:\{([^}]*)\}|\*\s*as\s+([\w$]+))(?:\s*from\s*["']([^"']+)["'])?/g;
const NAME = /([\w$]+)(?:\s+as\s+([\w$]+))?/g;
const STAR = /\bexport\s*\*\s*from\s*["'](\.[^"']*)["']/g;
const DECLARATION = /\bexport (?:const|var|function) ([\w$]+)/g;

function readLists(barrel: string, text: string, found: Map<string, Reexport>): void {
  const folder = dirname(barrel);
  const imports = new Map<string, Reexport>();
  for (const [, keyword, list = "", namespace, from] of text.matchAll(LIST)) {
    if (from && !from.startsWith(".")) continue;
    const file = from && join(folder, from);
    const names = keyword === "import" ? imports : found;
    if (namespace && file) names.set(namespace, { file, imported: "*" });
    for (const [, inner = "", outer = inner] of list.matchAll(NAME)) {
      const source = file ? { file, imported: inner } : imports.get(inner);
      names.set(outer, source ?? { file: barrel, imported: outer });
    }
  }
}

/**
 * Each export of a set's ES module, with the file of its package that has it. Nothing is run.
 *
 * A barrel is a generated list of thousands of names, and building its tree would cost every start a
 * tenth of a second. A test holds this to the parser's answer. An export that is missed stays as it is.
 */
export function readBarrel(
  barrel: string,
  found: Map<string, Reexport> = new Map(),
): Map<string, Reexport> {
  // Names are ASCII, and this decodes megabytes of path data several times faster than UTF-8.
  const text = readFileSync(barrel, "latin1");
  for (const [, from = ""] of text.matchAll(STAR)) {
    const file = resolveLibrary(from, dirname(barrel));
    if (file) readBarrel(file, found);
  }
  for (const [, name = ""] of text.matchAll(DECLARATION)) {
    found.set(name, { file: barrel, imported: name });
  }
  readLists(barrel, text, found);
  return found;
}
