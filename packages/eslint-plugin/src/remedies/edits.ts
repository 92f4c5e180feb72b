import { walk, type Binding, type Node, type Place, type SourceFile } from "@iconlayer/scan";
import { insertAt, replace, textOf, type Edit } from "../fault.js";

/** Puts a string in the place of a literal, in the quotes that are there. */
export function writeString(literal: Place, text: string): Edit {
  const isPlain = /^[^"'`\\&$\r\n]*$/.test(text);
  const quote = /^["'`]/.exec(textOf(literal))?.[0] ?? '"';
  const written = isPlain ? quote + text + quote : JSON.stringify(text);
  const { parent } = literal.node;
  if (parent?.type === "JSXAttribute") {
    return replace(literal.node, isPlain ? written : `{${written}}`);
  }
  const isWholeProp = parent?.type === "JSXExpressionContainer" && isPlain && quote !== "`";
  return replace(isWholeProp ? parent : literal.node, written);
}

/** Takes one item out of a list of properties or elements, with its comma. */
export function removeItem(items: readonly Node[], item: Node, file: SourceFile): Edit {
  const [before, after] = [-1, 1].map((step) => items[items.indexOf(item) + step]);
  if (after) return { start: item.start, end: after.start, text: "" };
  if (before) return { start: before.end, end: item.end, text: "" };
  const comma = /^\s*,/.exec(file.text.slice(item.end))?.[0] ?? "";
  return { start: item.start, end: item.end + comma.length, text: "" };
}

/** Whether no identifier in a file has this name, other than one binding's, so that it cannot be hidden. */
export function isFreeName(file: SourceFile, name: string, except?: Binding): boolean {
  let isFree = true;
  if (!file.mentions(name)) return isFree;
  walk(file.program, (node) => {
    if (!("name" in node) || node.name !== name) return;
    isFree &&= !!except && (file.bindingOf(node) ?? except) === except;
  });
  return isFree;
}

/** Imports a name on the line before an import of the file, in that one's quotes and semicolon. */
export function addImport(beside: Place, name: string, specifier: string): Edit {
  const [, quote = '"', end = ""] = /(["'])(;?)$/.exec(textOf(beside)) ?? [];
  const lineEnd = beside.file.mentions("\r\n") ? "\r\n" : "\n";
  const statement = `import { ${name} } from ${quote}${specifier}${quote}${end}`;
  return insertAt(beside.node.start, statement + lineEnd);
}
