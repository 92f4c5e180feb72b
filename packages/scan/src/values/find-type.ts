import type { ExportNamedDeclaration, Node } from "oxc-parser";
import type { Project } from "../project/project.js";
import type { Place, SourceFile } from "../syntax/source-file.js";
import { keyOf, nameOf } from "../syntax/syntax.js";

/** An alias or an interface of the team's, or a package's export. */
type FoundType = Place | { specifier: string; name: string };

/** `FC` for `React.FC`. */
export const lastTypeName = (name: Node): string =>
  name.type === "TSQualifiedName" ? name.right.name : (keyOf(name) ?? nameOf(name));

/** Where the type behind a name is declared. Only a file's top level is searched. */
export function findType(project: Project, file: SourceFile, name: Node): FoundType | undefined {
  const finder = new TypeFinder(project);
  if (name.type !== "TSQualifiedName") return finder.local(file, nameOf(name));
  const namespace = file.bindingOf(name.left)?.import;
  return namespace && finder.imported(file, namespace.specifier, name.right.name);
}

class TypeFinder {
  readonly #seen = new Set<string>();

  constructor(private readonly project: Project) {}

  local(file: SourceFile, name: string): FoundType | undefined {
    for (const statement of file.program.body) {
      const node = "declaration" in statement ? statement.declaration : statement;
      const isType =
        node?.type === "TSTypeAliasDeclaration" || node?.type === "TSInterfaceDeclaration";
      if (isType && node.id.name === name) return { file, node };
    }
    const source = file.imports.find((binding) => binding.name === name)?.import;
    return source && this.imported(file, source.specifier, source.imported);
  }

  imported(importer: SourceFile, specifier: string, name: string): FoundType | undefined {
    const file = this.project.imported(specifier, importer);
    if (!file) return { specifier, name };
    const key = `${file.path}\0${name}`;
    if (this.#seen.has(key)) return undefined;
    this.#seen.add(key);
    const { body } = file.program;
    for (const node of body) {
      const found = node.type === "ExportNamedDeclaration" && this.#exportedBy(file, node, name);
      if (found) return found;
    }
    return this.local(file, name) ?? this.#behindStars(file, name);
  }

  #exportedBy(file: SourceFile, node: ExportNamedDeclaration, name: string): FoundType | undefined {
    const part = node.specifiers.find(({ exported }) => nameOf(exported) === name);
    if (!part) return undefined;
    return node.source
      ? this.imported(file, node.source.value, nameOf(part.local))
      : this.local(file, nameOf(part.local));
  }

  #behindStars(file: SourceFile, name: string): FoundType | undefined {
    const found = file.program.body.flatMap((node) =>
      node.type === "ExportAllDeclaration"
        ? (this.imported(file, node.source.value, name) ?? [])
        : [],
    );
    // A package answers to any name.
    return found.find((each) => "node" in each) ?? found[0];
  }
}
