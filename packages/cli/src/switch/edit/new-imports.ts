import { parentOf, type Binding, type Node } from "@iconlayer/scan";
import { groupBy } from "../../group-by.js";
import type { FileEditor } from "../../rewrite/file-editor.js";
import { insertImport } from "../../rewrite/insert-import.js";
import { removeSpecifiers } from "../../rewrite/remove-specifiers.js";

/** An export of a module. */
export interface Export {
  specifier: string;
  name: string;
  isType?: boolean;
}

/** Whether an identifier is a variable's or a type's, and not a key as in `{ Home: 1 }` or `a.Home`. */
function isName(node: Node): boolean {
  const parent = parentOf(node);
  const isComputed = "computed" in parent && parent.computed;
  if ("property" in parent && parent.property === node) return isComputed;
  if (parent.type === "ImportSpecifier") return parent.local === node;
  const isKey = "key" in parent && parent.key === node;
  return !isKey || isComputed || ("shorthand" in parent && parent.shorthand);
}

/** The imports that one file gains and loses. */
export class NewImports {
  readonly #wanted: (Export & { local: string })[] = [];
  readonly #taken = new Set<string>();

  /** `going` are the imports that nothing will refer to, whose names are therefore free. */
  constructor(
    private readonly editor: FileEditor,
    private readonly going: ReadonlySet<Binding>,
  ) {}

  /** Reserves the first of these names that hides nothing and is hidden by nothing. */
  claim(...names: [string, ...string[]]): string {
    const { editor, going } = this;
    const isFree = (name: string): boolean =>
      !this.#taken.has(name) &&
      (editor.names.get(name) ?? []).filter(isName).every((node) => {
        const binding = editor.file.bindingOf(node);
        return !!binding && going.has(binding);
      });
    let name = names.find(isFree);
    for (let number = 2; !name; number++) name = [`${names[0]}_${number}`].find(isFree);
    this.#taken.add(name);
    return name;
  }

  /** The name under which the file can use an export. `names` are those to try for a new import. */
  localFor(wanted: Export, ...names: [string, ...string[]]): string {
    const { editor } = this;
    const existing = editor.file.imports.find((binding) => {
      const { specifier, imported, typeOnly } = binding.import!;
      const isSame = specifier === wanted.specifier && imported === wanted.name;
      return isSame && (wanted.isType || (!typeOnly && editor.isUnshadowed(binding)));
    });
    const earlier = this.#wanted.find(
      ({ specifier, name }) => specifier === wanted.specifier && name === wanted.name,
    );
    const known = existing?.name ?? earlier?.local;
    if (known) return known;
    const local = this.claim(...names);
    this.#wanted.push({ ...wanted, local });
    return local;
  }

  /** Adds names to an import that the file has, if it has one that can take them. */
  #join(specifier: string, names: readonly string[]): boolean {
    const { editor } = this;
    const last = editor.file.imports
      .filter((binding) => !this.going.has(binding))
      .map((binding) => binding.import!)
      .findLast(
        ({ specifier: from, node, declaration }) =>
          from === specifier &&
          node.type === "ImportSpecifier" &&
          declaration.importKind !== "type",
      )?.node;
    const separator = `,${(last && editor.breakBefore(last.start)) ?? " "}`;
    if (last) editor.code.appendLeft(last.end, names.map((name) => separator + name).join(""));
    return !!last;
  }

  apply(): void {
    const { editor } = this;
    const specifiers = [...this.going].map((binding) => binding.import!.node);
    const emptied = removeSpecifiers(
      editor,
      specifiers.sort((a, b) => a.start - b.start),
    );
    const sorted = this.#wanted.toSorted((a, b) => a.name.localeCompare(b.name, "en"));
    for (const [specifier, wanted] of groupBy(sorted, (each) => each.specifier)) {
      const names = wanted.map(
        ({ name, local, isType }) =>
          (isType ? "type " : "") + (name === local ? name : `${name} as ${local}`),
      );
      if (!this.#join(specifier, names)) insertImport(editor, specifier, names, emptied);
    }
  }
}

/** Gives a reference another name. A property or an export that it named keeps the old one. */
export function renameReference({ code, file }: FileEditor, node: Node, name: string): void {
  const old = file.text.slice(node.start, node.end);
  if (old === name) return;
  const holder = parentOf(node);
  const parent =
    holder.type === "AssignmentPattern" && holder.left === node ? parentOf(holder) : holder;
  const isShorthand = parent.type === "Property" && parent.shorthand;
  const isExported = parent.type === "ExportSpecifier" && parent.exported.start === node.start;
  const withKey = isShorthand ? `${old}: ${name}` : name;
  code.update(node.start, node.end, isExported ? `${name} as ${old}` : withKey);
}
