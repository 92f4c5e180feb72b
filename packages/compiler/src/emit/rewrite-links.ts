import { classifySpecifier, type Binding, nameOf, parentOf } from "@iconlayer/scan";
import type { ExportAllDeclaration, ExportNamedDeclaration } from "oxc-parser";
import type { ImportDeclaration, Node } from "oxc-parser";
import { memberName } from "../collect/taken-names.js";
import { printLink, type Edits, type Link } from "./edits.js";

/** Where to get an export instead, if anywhere. `uses` are the places in the file that name it. */
export type Redirect = (
  specifier: string,
  imported: string,
  uses?: Node[],
) => Omit<Link, "name"> | undefined;

export interface Links {
  redirect: Redirect;
  /** The names that other files get through this one's `export *` of a module. */
  namesThrough(specifier: string): string[];
}

/** Drops the library imports that nothing uses any more, and redirects other imports and re-exports. */
export function rewriteLinks(edits: Edits, links: Links): void {
  for (const statement of edits.file.program.body) {
    if (statement.type === "ImportDeclaration") {
      if (statement.importKind !== "type") rewriteImport(edits, statement, links.redirect);
    } else if (statement.type === "ExportNamedDeclaration") {
      if (statement.exportKind !== "type") rewriteReexport(edits, statement, links.redirect);
    } else if (statement.type === "ExportAllDeclaration" && statement.exportKind !== "type") {
      rewriteStar(edits, statement, links);
    }
  }
}

/** A name that is exported by itself takes the place of the same one from `export *`. */
function rewriteStar(edits: Edits, statement: ExportAllDeclaration, links: Links): void {
  const specifier = statement.source.value;
  const lines = (statement.exported ? [] : links.namesThrough(specifier)).flatMap((name) => {
    const target = links.redirect(specifier, name);
    return target ? printLink("export", { ...target, name }) : [];
  });
  if (lines.length === 0) return;
  edits.replace(statement, `${lines.join("")}export * from ${JSON.stringify(specifier)};`);
}

/** Gives each `Icons.Heart` that goes elsewhere an import of its own. */
function splitNamespace(edits: Edits, specifier: string, uses: Node[], redirect: Redirect): void {
  for (const use of uses) {
    const name = memberName(use);
    const target =
      name === undefined || name === "*" ? undefined : redirect(specifier, name, [parentOf(use)]);
    if (target) edits.replace(parentOf(use), edits.importName(target.specifier, target.imported));
  }
}

const liveUses = (edits: Edits, { references }: Binding): Node[] =>
  references.filter((use) => !edits.covers(use));

/** What one imported name becomes. */
interface Rebound {
  line: string;
  isChanged: boolean;
}

function rebind(edits: Edits, binding: Binding, redirect: Redirect): Rebound {
  const { specifier, imported, typeOnly } = binding.import!;
  const link: Link = { specifier, imported, name: binding.name };
  if (typeOnly) return { line: printLink("import type", link), isChanged: false };

  const isLibrary = !!classifySpecifier(specifier)?.set;
  if (isLibrary && imported === "*") {
    splitNamespace(edits, specifier, liveUses(edits, binding), redirect);
  }
  if (isLibrary && liveUses(edits, binding).length === 0) {
    const line = binding.typeReferences.length > 0 ? printLink("import type", link) : "";
    return { line, isChanged: true };
  }
  // A type that is imported without `type` is no export of the new module.
  const target =
    binding.references.length > 0 ? redirect(specifier, imported, binding.references) : undefined;
  return { line: printLink("import", { ...link, ...target }), isChanged: !!target };
}

function rewriteImport(edits: Edits, statement: ImportDeclaration, redirect: Redirect): void {
  const specifier = statement.source.value;
  const bindings = statement.specifiers.map(({ local }) => edits.file.bindingOf(local)!);
  // Icons that are alike have names that are alike, and compress better as neighbours.
  bindings.sort((a, b) => (a.import!.imported < b.import!.imported ? -1 : 1));
  const rebound = bindings.map((binding) => rebind(edits, binding, redirect));
  const lines = rebound.map(({ line }) => line).join("");

  if (rebound.some(({ isChanged }) => isChanged)) edits.replace(statement, lines);
  else if (
    bindings.some(({ references }) => references.length > 0) &&
    bindings.every((binding) => liveUses(edits, binding).length === 0) &&
    !specifier.startsWith("@iconlayer/")
  ) {
    // TypeScript would drop an import that lost its last use, and the module's side effects with it.
    edits.replace(statement, `${lines}import ${JSON.stringify(specifier)};`);
  }
}

function rewriteReexport(
  edits: Edits,
  statement: ExportNamedDeclaration,
  redirect: Redirect,
): void {
  const specifier = statement.source?.value;
  if (specifier === undefined) return;
  let changed = false;
  const lines = statement.specifiers.map(({ local, exported, exportKind }) => {
    const link: Link = { specifier, imported: nameOf(local), name: nameOf(exported) };
    if (exportKind === "type") return printLink("export type", link);
    const target = redirect(specifier, link.imported);
    changed ||= !!target;
    return printLink("export", { ...link, ...target });
  });
  if (changed) edits.replace(statement, lines.join(""));
}
