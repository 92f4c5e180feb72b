import { classifySpecifier, iconExportName, keyOf, nameOf, openIconSet } from "@iconlayer/scan";
import { LIBRARIES, parentOf } from "@iconlayer/scan";
import type { Binding, IconSet, Library, LibrarySpecifier, Node } from "@iconlayer/scan";
import type { Place, Project, SourceFile, Syntax } from "@iconlayer/scan";
import { dirname } from "node:path";

/** One place where a file names something of an old library. */
export interface Mention extends Place {
  /**
   * `value` is a reference to an import or a member of one, `type` is one inside a type, and `unused`
   * is an import without any. `export` is a re-export's specifier, and `star` is an `export *`,
   * through which another file takes the name. `whole` stands for any number of exports.
   */
  form: "value" | "type" | "unused" | "export" | "star" | "whole";
  library: Library;
  /** None if it is not installed, or is another entry of the package. */
  set: IconSet | undefined;
  /** The export's name. */
  name: string;
  isIcon: boolean;
  /** The import that it goes through. */
  binding?: Binding;
}

export function isClosingTag(node: Node): boolean {
  const parent = parentOf(node);
  return parent.type === "JSXMemberExpression"
    ? isClosingTag(parent)
    : parent.type === "JSXClosingElement";
}

/** The name that is taken from a namespace, in code or in a type. */
function memberOf(reference: Node): string | undefined {
  const parent = parentOf(reference);
  if (parent.type === "TSQualifiedName") return parent.right.name;
  return "object" in parent && parent.object === reference ? keyOf(parent) : undefined;
}

class MentionFinder {
  readonly found: Mention[] = [];

  constructor(
    private readonly file: SourceFile,
    private readonly project: Project,
    private readonly isOld: (source: LibrarySpecifier) => boolean,
  ) {}

  #add(specifier: string, imported: string, at: Pick<Mention, "node" | "form" | "binding">): void {
    const source = classifySpecifier(specifier);
    if (!source || !this.isOld(source)) return;
    const { file } = this;
    const set = openIconSet(specifier, dirname(file.path));
    const icon = iconExportName(source, imported);
    const isIcon = !!icon && !!set?.find(icon);
    this.found.push({ ...at, file, library: source.library, set, name: icon ?? imported, isIcon });
  }

  #addImport(binding: Binding, specifier: string): void {
    const { imported, node } = binding.import!;
    const references = binding.references.filter((each) => !isClosingTag(each));
    const all = [...references, ...binding.typeReferences];
    if (all.length === 0) this.#add(specifier, imported, { node, form: "unused", binding });
    for (const reference of all) {
      const form = references.includes(reference) ? "value" : "type";
      const member = imported === "*" ? memberOf(reference) : undefined;
      if (member) this.#add(specifier, member, { node: parentOf(reference), form, binding });
      else {
        const isWhole = imported === "*";
        this.#add(specifier, imported, {
          node: reference,
          form: isWhole ? "whole" : form,
          binding,
        });
      }
    }
  }

  #addStar(node: Syntax.ExportAllDeclaration): void {
    const { file, project } = this;
    const specifier = node.source.value;
    const before = this.found.length;
    this.#add(specifier, "*", { node, form: "whole" });
    const set = this.found[before]?.set;
    if (!set || node.exported) return;
    const taken = project.importersOf(file).flatMap((importer) =>
      importer.file.imports
        .map((binding) => binding.import!)
        .filter((each) => each.specifier === importer.specifier)
        .map(({ imported }) => imported),
    );
    for (const name of new Set(taken)) {
      const isOwn = file.exports.named.has(name);
      if (!isOwn && set.find(name)) this.#add(specifier, name, { node, form: "star" });
    }
  }

  read(): Mention[] {
    const { file } = this;
    for (const binding of file.imports) {
      const { specifier, imported } = binding.import!;
      // The type of a library's data is often taken from the package that draws it.
      const owner = LIBRARIES.find(
        ({ renderers, types }) => renderers?.includes(specifier) && types?.icon.includes(imported),
      );
      if (owner || classifySpecifier(specifier))
        this.#addImport(binding, owner?.package ?? specifier);
    }
    for (const node of file.program.body) {
      if (node.type === "ExportAllDeclaration") this.#addStar(node);
      if (node.type !== "ExportNamedDeclaration" || !node.source) continue;
      for (const part of node.specifiers) {
        this.#add(node.source.value, nameOf(part.local), { node: part, form: "export" });
      }
    }
    for (const { node, specifier } of file.loads) {
      if (specifier) this.#add(specifier, "*", { node, form: "whole" });
    }
    return this.found.sort((a, b) => a.node.start - b.node.start);
  }
}

export function findMentions(
  file: SourceFile,
  project: Project,
  isOld: (source: LibrarySpecifier) => boolean,
): Mention[] {
  return new MentionFinder(file, project, isOld).read();
}
