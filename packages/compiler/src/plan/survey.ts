import {
  findImportUses,
  findUses,
  type Use,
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
import { type Consumer, type Flow, type Invocation } from "./flow.js";
import { spelledOutClones, type Cloner } from "./cloners.js";
import { because, type Reason } from "./demand.js";
import type { Dependencies } from "./dependencies.js";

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

export type LayerImport = Reach & Importer;

/** Spares the files that neither clone, remake nor mock from being parsed. */
const MAY_CLONE_OR_MOCK =
  /cloneElement|[mM]ock\s*[(<]|(<|Element\(|[A-Z]\w*\s*=\s*)[\w.]+\.type\b|\btype:\s*[A-Z][^;]{0,80}\}\s*=[^=>]/;

/** Everything that the project and its dependencies do with the layer. */
export class Survey {
  readonly imports: LayerImport[] = [];
  /** The `Icon`, `IconProvider` and `useIconTheme` of each system. */
  readonly members = new Map<Consumer, Reach[]>();
  /** The props of each element that is made from another, any of which may land on an icon. */
  readonly clones: Cloner[] = [];
  /** Packages that a test replaces. */
  readonly mocked = new Set<string>();
  /** Set if code that is not seen may draw a glyph that reaches it. */
  otherDrawers?: Reason;
  /** Set if a dependency was built with the layer, and its code does not show how. */
  readonly unreadDependency: Reason | undefined;
  /** Without the word anywhere, props that cannot be seen are taken to have no `states`. */
  readonly namesStates: boolean;
  #clonesInDependencies?: Cloner[];
  readonly #byImporter = new Map<string, LayerImport[]>();

  constructor(
    private readonly flow: Flow,
    private readonly dependencies: Dependencies,
  ) {
    const { graph } = flow;
    const inDependencies = dependencies.importersOf(LAYER);
    const unread = dependencies.all.find(
      (each) =>
        each.lists.has(LAYER) && !inDependencies.some(({ file }) => dependencies.holds(each, file)),
    );
    this.unreadDependency = unread && because(`${unread.name} uses the layer too`);
    this.otherDrawers = this.unreadDependency;
    for (const importer of [...[...graph.links.byPackage.values()].flat(), ...inDependencies]) {
      const { specifier } = importer;
      if (!isLayerSpecifier(specifier)) continue;
      if (!PASSIVE_ENTRY.test(specifier)) {
        this.otherDrawers ??= because(`${specifier} may draw it`, importer);
      }
      if (MAIN_ENTRIES.includes(specifier)) this.#addImport(importer);
      else if (specifier.startsWith(`${LAYER}/compiled`)) {
        this.unreadDependency ??= because("a dependency was compiled with the layer", importer);
      }
    }
    for (const system of this.consumers("createIconSystem")) {
      const members = ["Icon", "IconProvider", "useIconTheme"].map((name) =>
        this.#sort(name, findUses(graph, system, [name]), system),
      );
      this.members.set(system, members);
    }
    const files = [
      ...graph.links.files.values(),
      ...dependencies.files(({ lists }) => lists.has(LAYER)),
    ];
    this.namesStates = files.some((file) => file.mentions(/\bstates\b/));
    for (const file of files) {
      if (file.mentions(MAY_CLONE_OR_MOCK) && isParsed(file)) {
        walk(file.program, (node) => this.#addCall({ file, node }));
      }
    }
  }

  get clonesInDependencies(): Cloner[] {
    return (this.#clonesInDependencies ??= this.dependencies.reactFiles.flatMap(spelledOutClones));
  }

  importsIn(path: string): LayerImport[] {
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
        reach.escapes.push(because(`${name} ${howItEscapes(use)}`, use));
      }
    }
    return reach;
  }

  /** Whether a tag is read from a property named `type`, as in `<child.type />`. */
  #isTypeOfElement({ file, head }: Invocation): boolean {
    const origin = this.flow.origins.of(file, head);
    if (origin?.kind !== "value") return false;
    return [origin.node, parentOf(origin.node)].some((node) => keyOf(node) === "type");
  }

  #addCall({ file, node }: Place): void {
    const element = this.flow.elementAt(file, node);
    if (element && this.#isTypeOfElement(element)) this.clones.push(element);
    if (node.type !== "CallExpression") return;
    const [first, second] = node.arguments;
    if (second && this.flow.reactCall(file, node) === "cloneElement") {
      this.clones.push({ file, node, props: [{ node: second }] });
    } else if (/^(mock|doMock)$/.test(keyOf(node.callee) ?? "")) {
      const specifier = stringOf(first?.type === "ImportExpression" ? first.source : first) ?? "";
      this.mocked.add(classifySpecifier(specifier)?.library.package ?? specifier);
    }
  }
}

function howItEscapes({ file, node }: Use): string {
  if (node) return "is used in a way that cannot be followed";
  return isParsed(file)
    ? "is exported from its package"
    : "is imported by a file that cannot be parsed";
}

function isHarmless({ node, path }: Use): boolean {
  return !!node && path.length === 0 && keyOf(parentOf(node)) === "displayName";
}
