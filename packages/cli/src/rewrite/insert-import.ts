import { classifySpecifier, type Node, type Syntax } from "@iconlayer/scan";
import type { FileEditor } from "./file-editor.js";

type Declaration = Syntax.ImportDeclaration;

/** A comment that speaks of the line under it, and must stay with that line. */
const FOR_NEXT_LINE = /-next-line|@ts-(ignore|expect-error)|(prettier|biome)-ignore/;

const LONGEST_LINE = 100;

const sortsBefore = (a: string, b: string): boolean => a.toLowerCase() < b.toLowerCase();

/** The stretches of packages' imports that are in alphabetical order, with no blank line inside. */
function sortedRuns(editor: FileEditor, declarations: Declaration[]): Declaration[][] {
  const runs: Declaration[][] = [];
  declarations.forEach((node, at) => {
    if (!/^@?\w/.test(node.source.value) || node.specifiers.length === 0) return;
    const previous = runs.at(-1)?.at(-1);
    const goesOn =
      previous &&
      previous === declarations[at - 1] &&
      !sortsBefore(node.source.value, previous.source.value) &&
      !/\n\s*\n/.test(editor.source({ start: previous.end, end: node.start }));
    if (goesOn) runs.at(-1)!.push(node);
    else runs.push([node]);
  });
  return runs;
}

/** In the manner of the file's other imports. */
function printImport(
  editor: FileEditor,
  all: Declaration[],
  from: string,
  names: string[],
): string {
  const [model] = all;
  const semicolon = !model || editor.source(model).endsWith(";") ? ";" : "";
  const named = all
    .flatMap(({ specifiers }) => specifiers)
    .find(({ type }) => type === "ImportSpecifier");
  const pad = named && editor.file.text[named.start - 1] === "{" ? "" : " ";
  // `import { type A }` can leave an import of the module behind.
  const isTypes = names.every((name) => name.startsWith("type "));
  const list = isTypes ? names.map((name) => name.slice("type ".length)) : names;
  const print = (inside: string): string =>
    `import ${isTypes ? "type " : ""}{${inside}} from ${editor.literal(from)}${semicolon}`;
  const line = print(pad + list.join(", ") + pad);
  if (line.length <= LONGEST_LINE) return line;
  return print(list.map((name) => `${editor.newline}  ${name},`).join("") + editor.newline);
}

function insertAbove(editor: FileEditor, node: Declaration, line: string): void {
  const indent = editor.indentAt(node.start);
  const above = node.start - editor.spaceBefore(node.start).length;
  const start = above - editor.file.locate(above).column + 1;
  const comment = /^\s*(\/[/*].*)$/.exec(editor.source({ start, end: above }))?.[1] ?? "";
  const at = FOR_NEXT_LINE.test(comment) ? above - comment.length : node.start;
  editor.code.appendLeft(at, line + editor.newline + indent);
}

/** Past any comment on the same line. */
function insertBelow(editor: FileEditor, { start, end }: Declaration, line: string): void {
  const rest = /^[ \t]*(\/\/.*)?(?=[\r\n]|$)/.exec(editor.file.text.slice(end))?.[0];
  const ending = rest === undefined && !line.endsWith(";") ? ";" : "";
  const text = editor.newline + editor.indentAt(start) + line + ending;
  editor.code.appendLeft(end + (rest?.length ?? 0), text);
}

/**
 * Adds `import { names } from specifier` to a file that has imports. A project may sort them in
 * groups, such as React first, so it takes its alphabetical place in the group of the icon library.
 * `going` are the declarations that are being removed.
 */
export function insertImport(
  editor: FileEditor,
  specifier: string,
  names: string[],
  going: readonly Node[] = [],
): void {
  const all = editor.file.program.body.filter((node) => node.type === "ImportDeclaration");
  const line = printImport(editor, all, specifier, names);
  const runs = sortedRuns(editor, all);
  const run =
    runs.find((each) => each.some(({ source }) => classifySpecifier(source.value))) ??
    runs.toSorted((a, b) => b.length - a.length)[0];
  if (!run) return insertAbove(editor, all[0]!, line);
  const previous = run.findLast(({ source }) => !sortsBefore(specifier, source.value));
  if (previous && !going.includes(previous)) insertBelow(editor, previous, line);
  else insertAbove(editor, previous ?? run[0]!, line);
}
