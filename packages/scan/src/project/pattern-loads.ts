import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import type { CallExpression, Node } from "oxc-parser";
import { readManifest } from "../files/read-manifest.js";
import { findPackage, packageNameOf } from "../libraries/find-package.js";
import { branchesOf } from "../syntax/jsx.js";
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

/** What the path of every file behind a glob starts with. An alias may lead anywhere. */
function startOf(fixed: string, file: SourceFile, root: string): string {
  if (/^[./]/.test(fixed)) return join(fixed[0] === "/" ? root : dirname(file.path), fixed);
  const folder = fixed.includes("/") && findPackage(packageNameOf(fixed), dirname(file.path));
  return folder && readManifest(folder) ? realpathSync(folder) : "";
}

/** Each `import.meta.glob`, `require.context` and computed `import()` that a bundler would expand. */
export function patternLoads(file: SourceFile, root: string): PatternLoad[] {
  const found: PatternLoad[] = [];
  const add = (node: Node, glob: string): void => {
    const [, fixed = "", end = ""] = /^([^*{[(?]*).*?([\w.-]*)$/.exec(glob) ?? [];
    // No bundler expands a URL or a specifier that is all computed, and `!` only takes files away.
    if (/^(!|\w+:)/.test(fixed) || (fixed === "" && !glob.startsWith("**/"))) return;
    // `.js` may stand for `.ts`, and an extension may be left out.
    const extension = /\.(?![cm]?js$)\w+$/.test(end) ? end : "";
    found.push({ file, node, start: startOf(fixed, file, root), end: extension });
  };

  for (const { node, specifier } of file.loads) {
    if (specifier !== undefined) continue;
    const source =
      node.type === "ImportExpression" ? node.source : (node as CallExpression).arguments[0];
    for (const branch of source ? branchesOf(source) : []) add(node, toGlob(branch));
  }
  walk(file.program, (node) => {
    if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return;
    const { object } = node.callee;
    const isBundlers =
      object.type === "MetaProperty" || (object.type === "Identifier" && object.name === "require");
    const method = isBundlers ? keyOf(node.callee) : undefined;
    const [first] = node.arguments;
    if (method === "context" || method === "webpackContext") add(node, `${toGlob(first)}/*`);
    else if (method?.startsWith("glob")) {
      for (const glob of first?.type === "ArrayExpression" ? first.elements : [first]) {
        add(node, toGlob(glob ?? undefined));
      }
    }
  });
  return found;
}
