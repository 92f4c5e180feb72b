import { isLayer, isWithin, parentOf, type Node, type Origins, type Syntax } from "@iconlayer/scan";
import type { FileEditor } from "./file-editor.js";
import { insertImport } from "./insert-import.js";
import { removeSpecifiers } from "./remove-specifiers.js";

const LAYER = "@iconlayer/react";

/** The layer's imports in one file: those that it has, those that it needs, and those to remove. */
export class Imports {
  readonly #locals = new Map<string, string>();
  readonly #wanted: string[] = [];
  readonly #gone: ((use: Node) => boolean)[] = [];

  constructor(
    readonly editor: FileEditor,
    readonly origins: Origins,
  ) {}

  /** The name under which the file can use one of the layer's exports, at any place. */
  nameFor(exported: "Icon" | "IconProvider"): string {
    if (!this.#locals.has(exported))
      this.#locals.set(exported, this.#existing(exported) ?? this.#add(exported));
    return this.#locals.get(exported)!;
  }

  #existing(exported: string): string | undefined {
    const { file } = this.editor;
    return file.imports.find((binding) => {
      const origin = this.origins.of(file, binding.node);
      // A system's Icon has defaults of its own.
      return (
        isLayer(origin, exported) &&
        origin.entry === LAYER &&
        !origin.system &&
        /^[A-Z]/.test(binding.name) &&
        this.editor.isUnshadowed(binding)
      );
    })?.name;
  }

  #add(exported: string): string {
    const { names } = this.editor;
    // `Lucide.Icon` and `{ Icon: … }` look nothing up.
    const looksUp = (node: Node): boolean => {
      const parent = parentOf(node);
      if ("property" in parent)
        return parent.property !== node || ("computed" in parent && parent.computed);
      const isKey = "key" in parent && parent.key === node;
      return !isKey || ("shorthand" in parent && parent.shorthand);
    };
    const isTaken = (name: string): boolean => !!names.get(name)?.some(looksUp);
    let local = exported;
    for (let number = 1; isTaken(local); number++)
      local = `Layer${exported}${number > 1 ? number : ""}`;
    this.#wanted.push(local === exported ? local : `${exported} as ${local}`);
    return local;
  }

  /** Notes that an element's tags are gone, but for some values, so that unused imports can go. */
  forgetTags({ openingElement, closingElement }: Syntax.JSXElement, kept: readonly Node[]): void {
    const holds = (use: Node) => (part: Node | null) => !!part && isWithin(part, use);
    this.#gone.push(
      (use) => [openingElement, closingElement].some(holds(use)) && !kept.some(holds(use)),
    );
  }

  apply(): void {
    const { editor } = this;
    const isGone = (use: Node): boolean => this.#gone.some((test) => test(use));
    const unused = editor.file.imports.filter(
      ({ references, typeReferences }) =>
        references.length + typeReferences.length > 0 &&
        [...references, ...typeReferences].every(isGone),
    );
    const emptied = removeSpecifiers(
      editor,
      unused.map((binding) => binding.import!.node),
    );
    this.#addImport(emptied);
  }

  #addImport(emptied: Node[]): void {
    if (this.#wanted.length === 0) return;
    const { editor } = this;
    const wanted = this.#wanted.sort();
    const existing = editor.file.program.body
      .filter((node) => node.type === "ImportDeclaration")
      .find(
        ({ source, importKind, specifiers }) =>
          source.value === LAYER &&
          importKind !== "type" &&
          specifiers[0]?.type === "ImportSpecifier",
      )?.specifiers;
    if (!existing) return insertImport(editor, LAYER, wanted, emptied);

    const separator = `,${editor.breakBefore(existing[0]!.start) ?? " "}`;
    const keyOf = (text: string): string => text.replace(/^type\s+/, "").toLowerCase();
    for (const name of wanted) {
      const next = existing.find((each) => keyOf(editor.source(each)) > keyOf(name));
      if (next) editor.code.appendLeft(next.start, name + separator);
      else editor.code.appendLeft(existing.at(-1)!.end, separator + name);
    }
  }
}
