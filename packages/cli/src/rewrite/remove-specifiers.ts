import { parentOf, type Node } from "@iconlayer/scan";
import { groupBy } from "../group-by.js";
import type { FileEditor } from "./file-editor.js";

/** An import, or a re-export. */
type Declaration = Node & { specifiers: Node[]; source: Node };

function removeSpecifier(
  editor: FileEditor,
  { specifiers, source }: Declaration,
  specifier: Node,
  gone: readonly Node[],
): void {
  const after = editor.source({ start: specifier.end, end: source.start });
  const comma = /^\s*,/.exec(after)?.[0].length;
  const lastKept = specifiers.findLast((each) => !gone.includes(each))!;
  if (comma && (specifier.start < lastKept.start || editor.breakBefore(specifier.start))) {
    const inLine = !editor.breakBefore(specifier.start) && /^,[ \t]*[\w$]/.test(after);
    if (inLine)
      editor.code.remove(specifier.start, specifier.end + /^,[ \t]*/.exec(after)![0].length);
    else editor.removeWithSpace({ start: specifier.start, end: specifier.end + comma });
    return;
  }
  const { end } = specifiers[specifiers.findIndex((each) => each === specifier) - 1]!;
  const onlyComma = /^\s*,\s*$/.test(editor.source({ start: end, end: specifier.start }));
  editor.code.remove(onlyComma ? end : specifier.start, specifier.end);
}

/** The comments inside it stay. */
function removeDeclaration(editor: FileEditor, { start, end, source }: Declaration): void {
  const lineEnd = /^[ \t]*(\r\n|\r|\n)?/.exec(editor.file.text.slice(end, end + 200))![0];
  const comments = editor.commentsIn(start, source.start).map((each) => each + editor.newline);
  editor.code.update(start, end + lineEnd.length, comments.join(""));
}

/** Removes names from imports or re-exports. Returns the declarations that went whole. */
export function removeSpecifiers(editor: FileEditor, specifiers: readonly Node[]): Node[] {
  const emptied: Node[] = [];
  for (const [declaration, gone] of groupBy(specifiers, (each) => parentOf(each) as Declaration)) {
    if (gone.length === declaration.specifiers.length) {
      removeDeclaration(editor, declaration);
      emptied.push(declaration);
    } else for (const specifier of gone) removeSpecifier(editor, declaration, specifier, gone);
  }
  return emptied;
}
