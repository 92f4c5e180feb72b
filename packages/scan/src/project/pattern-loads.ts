import { dirname, join, sep } from "node:path";
import type { Node } from "oxc-parser";
import type { SourceFile } from "../syntax/source-file.js";
import { keyOf, stringOf, walk } from "../syntax/syntax.js";

/** A load of every file whose path starts and ends like this. */
export interface PatternLoad {
  file: SourceFile;
  node: Node;
  start: string;
  end: string;
}

/** Spares files without one from being parsed. */
export const MAY_LOAD_BY_PATTERN =
  /import\.meta\.(glob|webpackContext)|require\.context|\b(import|require)\s*\((?!\s*["'][^"']*["']\s*\))/;

/** A computed specifier as a glob. */
function toGlob(node: Node | undefined): string {
  if (node?.type === "TemplateLiteral") return node.quasis.map(({ value }) => value.raw).join("*");
  if (node?.type === "BinaryExpression") return toGlob(node.left) + toGlob(node.right);
  return stringOf(node) ?? "*";
}

/** Each `import.meta.glob`, `require.context` and computed `import()` that a bundler would expand. */
export function patternLoads(file: SourceFile, root: string): PatternLoad[] {
  const found: PatternLoad[] = [];
  const add = (node: Node, glob: string): void => {
    const [, start, end] = /^((?:\.|\/|@\/|~\/)[^*{[(?]*).*?([\w.-]*)$/.exec(glob) ?? [];
    if (start === undefined) return;
    const path = /^[@~]/.test(start)
      ? root + sep
      : join(start[0] === "/" ? root : dirname(file.path), start);
    // `.js` may stand for `.ts`, and an extension may be left out.
    found.push({ file, node, start: path, end: /\.(?![cm]?js$)\w+$/.test(end!) ? end! : "" });
  };

  for (const { node, specifier } of file.loads) {
    if (specifier !== undefined) continue;
    if (node.type === "ImportExpression") add(node, toGlob(node.source));
    else if (node.type === "CallExpression") add(node, toGlob(node.arguments[0]));
  }
  walk(file.program, (node) => {
    if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return;
    const { object } = node.callee;
    const isBundlers =
      object.type === "MetaProperty" || (object.type === "Identifier" && object.name === "require");
    const method = isBundlers ? keyOf(node.callee) : undefined;
    const [first] = node.arguments;
    if (method === "context" || method === "webpackContext") add(node, `${toGlob(first)}/*`);
    else if (method === "glob") {
      for (const glob of first?.type === "ArrayExpression" ? first.elements : [first]) {
        add(node, toGlob(glob ?? undefined));
      }
    }
  });
  return found;
}
