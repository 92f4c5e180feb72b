import { parentOf, type Node } from "@iconlayer/scan";
import { groupBy } from "../../group-by.js";
import type { FileEditor } from "../../rewrite/file-editor.js";
import { removeSpecifiers } from "../../rewrite/remove-specifiers.js";
import type { Mention } from "../survey/find-mentions.js";
import type { Export } from "./new-imports.js";

export interface Reexport {
  mention: Mention;
  to: Export;
}

const statementOf = ({ node }: Mention): Node =>
  node.type === "ExportSpecifier" ? parentOf(node) : node;

function printStatement(
  editor: FileEditor,
  statement: Node,
  group: [Reexport, ...Reexport[]],
): string {
  const isTypes = group.every(({ to }) => to.isType);
  const names = group.map(({ mention: { node, name }, to }) => {
    const exported = node.type === "ExportSpecifier" ? editor.source(node.exported) : name;
    const own = exported === to.name ? exported : `${to.name} as ${exported}`;
    return to.isType && !isTypes ? `type ${own}` : own;
  });
  const lineBreak = editor.breakBefore(group[0].mention.node.start);
  const list =
    lineBreak && group[0].mention.form === "export"
      ? names.map((name) => `${lineBreak}${name},`).join("") + editor.newline
      : ` ${names.join(", ")} `;
  const end = editor.source(statement).endsWith(";") ? ";" : "";
  return `export ${isTypes ? "type " : ""}{${list}} from ${editor.literal(group[0].to.specifier)}${end}`;
}

/** Exports the new icons under the old names, so that no importer has to change. */
export function editReexports(editor: FileEditor, reexports: readonly Reexport[]): void {
  const named = reexports.filter(({ mention }) => mention.form === "export");
  const emptied = removeSpecifiers(
    editor,
    named.map(({ mention }) => mention.node),
  );
  for (const [statement, here] of groupBy(reexports, ({ mention }) => statementOf(mention))) {
    const text = [...groupBy(here, ({ to }) => to.specifier).values()]
      .map((group) => printStatement(editor, statement, group))
      .join(editor.newline);
    if (emptied.includes(statement)) editor.code.appendLeft(statement.start, text + editor.newline);
    else editor.code.appendLeft(statement.end, editor.newline + text);
  }
}
