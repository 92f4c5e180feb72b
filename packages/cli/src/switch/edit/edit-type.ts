import { isWithin, parentOf, type Node } from "@iconlayer/scan";
import type { FileEditor } from "../../rewrite/file-editor.js";
import type { TypePlan } from "../plan/plan-types.js";
import type { Target } from "../target.js";
import { renameReference, type Export, type NewImports } from "./new-imports.js";

/** The new library's own type for an icon or for its props, if it exports one. */
export function typeExport({ library }: Target, kind: TypePlan["kind"]): Export | undefined {
  const name = library?.types?.[kind][0];
  return name ? { specifier: library.package, name, isType: true } : undefined;
}

function typeText(imports: NewImports, target: Target, kind: TypePlan["kind"]): string {
  const own = typeExport(target, kind);
  // Components and variables are often called `Icon`, and a reader could not tell them from the type.
  const clear = (name: string): string =>
    /^Icon(Props)?$/.test(name) ? target.title.replace(/\W/g, "") + name : name;
  if (own) return imports.localFor(own, clear(own.name));
  const local = (specifier: string, name: string): string =>
    imports.localFor({ specifier, name, isType: true }, name);
  const props = target.library
    ? `${local("react", "SVGProps")}<SVGSVGElement>`
    : local("@iconlayer/react", "IconBaseProps");
  return kind === "props" ? props : `${local("react", "ComponentType")}<${props}>`;
}

/** A type with a name of its own must keep that name where it is exported. */
function editExportedType(editor: FileEditor, imports: NewImports, node: Node, text: string): void {
  if (!text.includes("<")) return renameReference(editor, node, text);
  const alias = imports.claim(`New${editor.source(node)}`);
  editor.code.appendLeft(
    parentOf(parentOf(node)).start,
    `type ${alias} = ${text};${editor.newline}`,
  );
  renameReference(editor, node, alias);
}

export function editType(
  editor: FileEditor,
  imports: NewImports,
  target: Target,
  { mention: { node, form }, kind, outcome }: TypePlan,
): void {
  if (outcome === "old" || form !== "type") return;
  const text = typeText(imports, target, kind);
  const parent = parentOf(node);
  if (parent.type === "ExportSpecifier") return editExportedType(editor, imports, node, text);
  const whole = /^TSType(Query|Reference)$/.test(parent.type) ? parent : node;
  const around = parentOf(whole);
  // An earlier run has left both.
  const twin =
    around.type === "TSUnionType" && around.types.find((each) => editor.source(each) === text);
  if (twin) {
    const isPair = around.types.length === 2 && isWithin(around, twin);
    if (outcome === "new")
      editor.code.update((isPair ? around : whole).start, (isPair ? around : whole).end, text);
    return;
  }
  const both = `${editor.source(whole)} | ${text}`;
  const bracketed = /^TS(Array|Intersection|IndexedAccess|Optional)Type$|^TSTypeOperator$/.test(
    around.type,
  );
  const mixed = bracketed ? `(${both})` : both;
  editor.code.update(whole.start, whole.end, outcome === "new" ? text : mixed);
}
