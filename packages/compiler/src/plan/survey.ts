import {
  findImportUses,
  findUses,
  type Use,
  type Consumer,
  type Flow,
  isParsed,
  type Importer,
  classifySpecifier,
  isLayerSpecifier,
  type Place,
  keyOf,
  parentOf,
  stringOf,
  walk,
} from "@iconlayer/scan";
import { because, type Reason } from "./demand.js";

export const LAYER = "@iconlayer/react";
export const MAIN_ENTRIES = [LAYER, `${LAYER}/static`];

/** Entries that draw no glyph by themselves. */
const PASSIVE_ENTRY = /^@iconlayer\/(core|svg\/inject|react(\/(static|lazy|remote|styles\.css))?)$/;

/** Where one of the layer's exports went, from one import or one system. */
export interface Reach {
  name: string;
  system?: Consumer | undefined;
  consumers: Consumer[];
  /** Where it went that cannot be followed. */
  escapes: Reason[];
}

/** Everything that the project does with the layer. */
export class Survey {
  readonly imports: (Reach & Importer)[] = [];
  /** The `Icon`, `IconProvider` and `useIconTheme` of each system. */
  readonly members = new Map<Consumer, Reach[]>();
  /** The props of each `cloneElement` call, any of which may land on an icon. */
  readonly clones: Pick<Consumer, "file" | "props">[] = [];
  /** Packages that a test replaces. */
  readonly mocked = new Set<string>();
  /** Set if code that is not seen may draw a glyph that reaches it. */
  otherDrawers?: Reason;
  readonly #byImporter = new Map<string, (Reach & Importer)[]>();

  constructor(
    private readonly flow: Flow,
    /** Set if a dependency uses the layer too. */
    readonly dependent: Reason | undefined,
  ) {
    const { graph } = flow;
    this.otherDrawers = dependent;
    for (const [specifier, importers] of graph.byPackage) {
      if (!isLayerSpecifier(specifier)) continue;
      if (!PASSIVE_ENTRY.test(specifier)) {
        this.otherDrawers ??= because(`${specifier} may draw it`, importers[0]);
      }
      if (MAIN_ENTRIES.includes(specifier)) importers.forEach((each) => this.#addImport(each));
    }
    for (const system of this.consumers("createIconSystem")) {
      const members = ["Icon", "IconProvider", "useIconTheme"].map((name) =>
        this.#sort(name, findUses(graph, system, [name]), system),
      );
      this.members.set(system, members);
    }
    for (const file of graph.files.values()) {
      if (/cloneElement|[mM]ock\s*[(<]/.test(file.text) && isParsed(file)) {
        walk(file.program, (node) => this.#addCall({ file, node }));
      }
    }
  }

  importsIn(path: string): (Reach & Importer)[] {
    return this.#byImporter.get(path) ?? [];
  }

  /** Each import of an export, and each system's member of that name. */
  reaches(name: string): Reach[] {
    return [...this.imports, ...[...this.members.values()].flat()].filter(
      (reach) => reach.name === name,
    );
  }

  consumers(name: string): Consumer[] {
    return [...new Set(this.reaches(name).flatMap(({ consumers }) => consumers))];
  }

  escapes(name: string): Reason[] {
    return this.reaches(name).flatMap(({ escapes }) => escapes);
  }

  #addImport(importer: Importer): void {
    for (const name of ["Icon", "IconProvider", "createIconSystem", "defineIcon", "useIconTheme"]) {
      const uses = findImportUses(this.flow.graph, importer, name);
      if (uses.length === 0) continue;
      const reach = { ...importer, ...this.#sort(name, uses) };
      this.imports.push(reach);
      this.#byImporter.set(importer.file.path, [...this.importsIn(importer.file.path), reach]);
    }
  }

  #sort(name: string, uses: Use[], system?: Consumer): Reach {
    const reach: Reach = { name, system, consumers: [], escapes: [] };
    for (const use of uses) {
      const consumer = this.flow.headedBy(use);
      if (consumer?.name === name && consumer.system?.node === system?.node) {
        reach.consumers.push(consumer);
      } else if (!isHarmless(use)) {
        const how = use.node
          ? "is used in a way that cannot be followed"
          : isParsed(use.file)
            ? "is exported from the project"
            : "is imported by a file that cannot be parsed";
        reach.escapes.push(because(`${name} ${how}`, use));
      }
    }
    return reach;
  }

  #addCall({ file, node }: Place): void {
    if (node.type !== "CallExpression") return;
    const [first, second] = node.arguments;
    if (second && this.flow.reactCall(file, node) === "cloneElement") {
      this.clones.push({ file, props: [{ node: second }] });
    } else if (/^(mock|doMock)$/.test(keyOf(node.callee) ?? "")) {
      const specifier = stringOf(first?.type === "ImportExpression" ? first.source : first) ?? "";
      this.mocked.add(classifySpecifier(specifier)?.library.package ?? specifier);
    }
  }
}

function isHarmless({ node, path }: Use): boolean {
  return !!node && path.length === 0 && keyOf(parentOf(node)) === "displayName";
}
