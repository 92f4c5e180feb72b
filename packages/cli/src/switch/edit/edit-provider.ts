import type { Library } from "@iconlayer/scan";
import type { FileEditor } from "../../rewrite/file-editor.js";
import type { SwitchPlan } from "../plan/plan-switch.js";
import type { Settings } from "../plan/read-provider.js";
import type { NewImports } from "./new-imports.js";

function printTags(
  editor: FileEditor,
  imports: NewImports,
  library: Library,
  settings: Settings,
): [string, string] {
  const name = library.provider!;
  const local = imports.localFor({ specifier: library.package, name }, name, `New${name}`);
  if (library.markup?.provider?.takes === "props") {
    const props = [...settings].map(
      ([key, { literal, code }]) => ` ${editor.attribute(key, literal ?? { code })}`,
    );
    return [`<${local}${props.join("")}>`, `</${local}>`];
  }
  const entries = [...settings].map(([key, { literal, code }]) => {
    const value = literal === undefined ? code : editor.literal(literal);
    return value === key ? key : `${key}: ${value}`;
  });
  return [`<${local}.Provider value={{ ${entries.join(", ")} }}>`, `</${local}.Provider>`];
}

/** Puts the new library's provider in the old one's place, or inside it while that is still needed. */
export function editProvider(
  editor: FileEditor,
  imports: NewImports,
  { element, translated, isNeeded, isPaired }: SwitchPlan["providers"][number],
  library: Library | undefined,
): void {
  const { code } = editor;
  const { openingElement: opening, closingElement: closing } = element;
  const tags = translated && !isPaired && printTags(editor, imports, library!, translated);
  if (isNeeded) {
    if (tags && closing) code.appendLeft(opening.end, tags[0]).prependRight(closing.start, tags[1]);
    return;
  }
  const inside = element.children.filter((child) => editor.source(child).trim());
  const [only] = inside;
  if (!closing) code.update(opening.start, opening.end, "<></>");
  else if (!tags && inside.length === 1 && only?.type === "JSXElement") {
    code.remove(opening.start, only.start).remove(only.end, closing.end);
  } else {
    const [open, close] = tags || ["<>", "</>"];
    code.update(opening.start, opening.end, open).update(closing.start, closing.end, close);
  }
}
