import {
  isLayer,
  isWithin,
  parentOf,
  type Node,
  type SourceScan,
  type Syntax,
} from "@iconlayer/scan";
import type { FileEditor } from "./file-editor.js";

const LAYER = "@iconlayer/react";

/** The layer's imports in one file: those that it has, those that it needs, and those to remove. */
export class Imports {
  readonly #locals = new Map<string, string>();
  readonly #wanted: string[] = [];
  readonly #gone: ((use: Node) => boolean)[] = [];

  constructor(
    readonly editor: FileEditor,
    readonly scan: SourceScan,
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
      const origin = this.scan.origins.of(file, binding.node);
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
    const emptied = new Set<Node>();
    for (const declaration of new Set(unused.map((binding) => binding.import!.declaration))) {
      const gone = declaration.specifiers.filter((each) =>
        unused.some((binding) => binding.import!.node === each),
      );
      if (gone.length === declaration.specifiers.length) emptied.add(declaration);
      else for (const specifier of gone) this.#removeSpecifier(declaration, specifier, gone);
    }
    const replaced = this.#addImport([...emptied]);
    for (const declaration of emptied)
      if (declaration !== replaced) this.#removeDeclaration(declaration);
  }

  #removeSpecifier(
    { specifiers, source }: Syntax.ImportDeclaration,
    specifier: Node,
    gone: Node[],
  ): void {
    const { editor } = this;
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

  #keptComments({ start, source }: Syntax.ImportDeclaration): string {
    return this.editor
      .commentsIn(start, source.start)
      .map((comment) => comment + this.editor.newline)
      .join("");
  }

  #removeDeclaration(node: Node): void {
    const { code, file } = this.editor;
    const lineEnd = /^[ \t]*(\r\n|\r|\n)?/.exec(file.text.slice(node.end, node.end + 200))![0];
    code.update(
      node.start,
      node.end + lineEnd.length,
      this.#keptComments(node as Syntax.ImportDeclaration),
    );
  }

  /** In the manner of the file's other imports. */
  #importLine(names: string[], declarations: Syntax.ImportDeclaration[]): string {
    const { editor } = this;
    const [model] = declarations;
    const semicolon = !model || editor.source(model).endsWith(";") ? ";" : "";
    const named = declarations
      .flatMap(({ specifiers }) => specifiers)
      .find(({ type }) => type === "ImportSpecifier");
    const pad = named && editor.file.text[named.start - 1] === "{" ? "" : " ";
    return `import {${pad}${names.join(", ")}${pad}} from ${editor.literal(LAYER)}${semicolon}`;
  }

  /** Returns the emptied declaration whose place the new one took, if any. */
  #addImport(emptied: Node[]): Node | undefined {
    if (this.#wanted.length === 0) return undefined;
    const { editor } = this;
    const { code, file, newline } = editor;
    const wanted = this.#wanted.sort();
    const declarations = file.program.body.filter((node) => node.type === "ImportDeclaration");

    const first = declarations.find(
      ({ source, importKind, specifiers }) =>
        source.value === LAYER &&
        importKind !== "type" &&
        specifiers[0]?.type === "ImportSpecifier",
    )?.specifiers[0];
    if (first) {
      const separator = `,${editor.breakBefore(first.start) ?? " "}`;
      code.appendLeft(first.start, wanted.join(separator) + separator);
      return undefined;
    }

    const line = this.#importLine(wanted, declarations);
    const [free] = emptied;
    if (free) {
      code.update(
        free.start,
        free.end,
        this.#keptComments(free as Syntax.ImportDeclaration) + line,
      );
      return free;
    }
    // After the packages' imports, and past any comment on that line.
    const anchor =
      declarations.findLast(({ source }) => /^@?\w/.test(source.value)) ?? declarations.at(-1)!;
    const rest = /^[ \t]*(\/\/.*)?(?=[\r\n]|$)/.exec(file.text.slice(anchor.end))?.[0];
    code.appendLeft(
      anchor.end + (rest?.length ?? 0),
      newline +
        editor.indentAt(anchor.start) +
        line +
        (rest === undefined && !line.endsWith(";") ? ";" : ""),
    );
    return undefined;
  }
}
