import { classifySpecifier, type Binding, keyOf, nameOf, parentOf } from "@iconlayer/scan";
import type { ExportNamedDeclaration, ImportDeclaration, Node } from "oxc-parser";
import { printLink, type Edits, type Link } from "./edits.js";

/** Where to get an export instead, if anywhere. For `*`, where to get the whole module. */
export type Redirect = (specifier: string, imported: string) => Omit<Link, "name"> | undefined;

/** Drops the library imports that nothing uses any more, and redirects other imports and re-exports. */
export function rewriteLinks(edits: Edits, redirect: Redirect): void {
  for (const statement of edits.file.program.body) {
    if (statement.type === "ImportDeclaration") {
      if (statement.importKind !== "type") rewriteImport(edits, statement, redirect);
    } else if (statement.type === "ExportNamedDeclaration") {
      if (statement.exportKind !== "type") rewriteReexport(edits, statement, redirect);
    } else if (statement.type === "ExportAllDeclaration" && statement.exportKind !== "type") {
      const target = redirect(statement.source.value, "*");
      if (target) edits.replace(statement.source, JSON.stringify(target.specifier));
    }
  }
}

/** Gives each `Icons.Heart` an import of its own, if that leaves no use of the namespace. */
function splitNamespace(
  edits: Edits,
  specifier: string,
  uses: Node[],
  redirect: Redirect,
): boolean {
  const members = uses.map(parentOf);
  const targets = members.map((member, at) => {
    const key = "object" in member && member.object === uses[at] ? keyOf(member) : undefined;
    return key === undefined || key === "*" ? undefined : redirect(specifier, key);
  });
  if (targets.includes(undefined)) return false;
  members.forEach((member, at) =>
    edits.replace(member, edits.importName(targets[at]!.specifier, targets[at]!.imported)),
  );
  return true;
}

function rewriteImport(edits: Edits, statement: ImportDeclaration, redirect: Redirect): void {
  const { file } = edits;
  const specifier = statement.source.value;
  const isLibrary = !!classifySpecifier(specifier)?.set;
  const bindings = statement.specifiers.map(({ local }) => file.bindingOf(local)!);
  const liveUses = ({ references }: Binding): Node[] =>
    references.filter((use) => !edits.covers(use));
  const lines: string[] = [];
  let changed = false;

  for (const binding of bindings) {
    const { imported, typeOnly } = binding.import!;
    const link: Link = { specifier, imported, name: binding.name };
    const isDropped =
      typeOnly ||
      (isLibrary &&
        (liveUses(binding).length === 0 ||
          (imported === "*" && splitNamespace(edits, specifier, liveUses(binding), redirect))));
    const target = isDropped ? undefined : redirect(specifier, imported);
    // A type that is imported without `type` is no export of the new module.
    const moves = target && binding.references.length > 0;
    if (!isDropped) lines.push(printLink("import", moves ? { ...link, ...target } : link));
    else if (typeOnly || binding.typeReferences.length > 0)
      lines.push(printLink("import type", link));
    changed ||= !!moves || (isDropped && !typeOnly);
  }

  if (changed) edits.replace(statement, lines.join(""));
  else if (
    bindings.some(({ references }) => references.length > 0) &&
    bindings.every((binding) => liveUses(binding).length === 0) &&
    !specifier.startsWith("@iconlayer/")
  ) {
    // TypeScript would drop an import that lost its last use, and the module's side effects with it.
    edits.replace(statement, `${lines.join("")}import ${JSON.stringify(specifier)};`);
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
