import type { Node, Program } from "oxc-parser";
import type { Names } from "./bind-names.js";
import { nameOf, parentOf } from "./syntax.js";

export interface Export {
  /** The exported expression or identifier; for a re-export, its specifier or statement. */
  node: Node;
  /** Set for a re-export. `imported` is `*` in `export * as name`. */
  from?: { specifier: string; imported: string };
}

export interface Exports {
  /** Values only: exported types are left out. */
  named: Map<string, Export>;
  /** Each `export * from`. */
  stars: { specifier: string; node: Node }[];
}

export function readExports(program: Program, { topLevel }: Names): Exports {
  const { named, stars }: Exports = { named: new Map(), stars: [] };
  for (const node of program.body) {
    if ("exportKind" in node && node.exportKind === "type") continue;
    if (node.type === "ExportDefaultDeclaration") named.set("default", { node: node.declaration });
    else if (node.type === "ExportAllDeclaration") {
      const specifier = node.source.value;
      if (!node.exported) stars.push({ specifier, node });
      else named.set(nameOf(node.exported), { node, from: { specifier, imported: "*" } });
    } else if (node.type === "ExportNamedDeclaration") {
      for (const part of node.specifiers) {
        if (part.exportKind === "type") continue;
        const from = node.source && { specifier: node.source.value, imported: nameOf(part.local) };
        named.set(nameOf(part.exported), from ? { node: part, from } : { node: part.local });
      }
    }
  }
  for (const [name, { node }] of topLevel) {
    let statement = node;
    while (parentOf(statement) !== program) statement = parentOf(statement);
    if (statement.type === "ExportNamedDeclaration") named.set(name, { node });
  }
  return { named, stars };
}
