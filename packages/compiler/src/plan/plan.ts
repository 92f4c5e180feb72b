import {
  findImportUses,
  findUses,
  isDependency,
  isParsed,
  Tracer,
  walk,
  type DiskCache,
  type Node,
  type Place,
  type SourceFile,
  type Project,
  type Use,
} from "@iconlayer/scan";
import { Flow, type Consumer } from "./flow.js";
import { aliasedLibraries, type AliasedLibraries } from "../aliased-libraries.js";
import { Components } from "../imports/components.js";
import { ImportedIcon } from "../imports/imported-icon.js";
import { isTraceable } from "../imports/is-traceable.js";
import { LibraryImports, type IconImport } from "../imports/library-imports.js";
import { Artworks, type Artwork } from "./artwork.js";
import { because, Demand, type Reason } from "./demand.js";
import { Dependencies } from "./dependencies.js";
import { pruneGlyph, type PrunedGlyph, type WeightOptions } from "./prune-glyph.js";
import { Runtimes } from "./runtimes.js";
import { Sinks } from "./sinks.js";
import { Survey } from "./survey.js";

export interface PlanOptions extends WeightOptions {
  twins?: boolean | undefined;
  /** Keeps what is read of the libraries. */
  cache?: DiskCache | undefined;
  /** Packages that the bundler does not take from where they are installed. */
  foreign?: readonly string[] | undefined;
  /** The files that were known when the first was compiled for good. Others stay as they are. */
  sealed?: ReadonlySet<string> | undefined;
}

/** One glyph of the output, and everything that asks for it. */
export interface PlannedGlyph {
  artwork: Artwork;
  demand: Demand;
  /** Where it first appears. */
  at: Omit<Reason, "text">;
}

/** A `defineIcon` call or a stored glyph, and what takes its place. */
export interface Replacement extends Place {
  glyph: PlannedGlyph;
}

/** What becomes of each icon in one state of the project. */
export class Plan {
  readonly flow: Flow;
  readonly dependencies: Dependencies;
  readonly survey: Survey;
  readonly aliased: AliasedLibraries;
  readonly artworks: Artworks;
  readonly sinks: Sinks;
  readonly imports: LibraryImports;
  readonly components: Components;
  readonly runtimes: Runtimes;
  /**
   * Follows values further than `flow`, on trust that a dependency adds nothing to an object that it
   * is handed. So it is asked only what a tag or an `icon` may be.
   */
  readonly tracer: Tracer;
  /** The library icons that the project imports, by id. */
  readonly icons = new Map<string, ImportedIcon>();
  /** Those and the definitions: by id, or by file and content for one written where it stands. */
  readonly glyphs = new Map<string, PlannedGlyph>();
  readonly #byNode = new Map<Node, Replacement | undefined>();
  readonly #byFile = new Map<SourceFile, Replacement[]>();
  readonly #pruned = {
    ahead: new Map<object, PrunedGlyph>(),
    late: new Map<object, PrunedGlyph>(),
  };

  constructor(
    readonly graph: Project,
    readonly options: PlanOptions,
  ) {
    this.flow = new Flow(graph);
    const { library = false, entries = [] } = graph.options;
    const isPublished = ({ file }: Place): boolean =>
      library || isDependency(file.path) || entries.includes(file.path);
    this.tracer = new Tracer(graph, isPublished);
    this.dependencies = new Dependencies(graph);
    this.survey = new Survey(this.flow, this.dependencies);
    this.aliased = aliasedLibraries(graph.options.alias);
    const leftAlone = [...this.survey.mocked, ...this.aliased.replaced, ...(options.foreign ?? [])];
    this.artworks = new Artworks(this.flow, new Set(leftAlone), options.twins, options.cache);
    this.sinks = new Sinks(this.flow, this.survey, this.artworks, this.tracer);
    this.imports = new LibraryImports(this);
    this.components = new Components(this);
    this.runtimes = new Runtimes(this);

    for (const call of this.survey.consumers("defineIcon")) {
      if (!this.survey.mocked.has(call.entry)) this.#consider(call);
    }
    for (const each of this.imports.icons) this.#addImport(each);
    for (const name of ["createIconSystem", "IconProvider", "Icon"]) {
      for (const consumer of this.survey.consumers(name)) this.#visit(consumer);
    }
  }

  /** All that any `<Icon>` of the app may ask for. */
  get asked(): Demand {
    return this.sinks.asked;
  }

  isLate({ path }: SourceFile): boolean {
    return !isDependency(path) && this.options.sealed?.has(path) === false;
  }

  /** Only the team's own ES modules can be given new imports. */
  canRewrite(file: SourceFile): boolean {
    if (isDependency(file.path) || this.isLate(file)) return false;
    return isParsed(file) && file.program.sourceType === "module";
  }

  /** How many of a file's expressions are definitions to replace. It loads none of them. */
  replacesIn(file: SourceFile): number {
    return this.#byFile.get(file)?.length ?? 0;
  }

  replacementsIn(file: SourceFile): Replacement[] {
    const original = this.graph.links.files.get(file.path);
    if (original && this.replacesIn(original) && !this.#byFile.has(file)) {
      // Another plugin has changed the file. It asks for the same glyphs, from other places.
      this.#byFile.set(file, []);
      walk(file.program, (node) => this.#consider({ file, node }, true));
    }
    return (this.#byFile.get(file) ?? []).filter(({ glyph }) => glyph.artwork.read());
  }

  /** The glyph that an expression is compiled to, or that its icon carries. */
  glyphAt(place: Place): PlannedGlyph | undefined {
    const definition = this.#byNode.get(place.node)?.glyph;
    if (definition) return definition;
    const origin = this.flow.origins.of(place.file, place.node);
    if (origin?.kind !== "library" || !this.canRewrite(origin.file)) return undefined;
    return this.icons.get(this.artworks.at(place)?.id ?? "");
  }

  /** A glyph as it ships. Only a build that chooses its runtime can leave derivation to it. */
  prune(glyph: PlannedGlyph, derivesLate = this.runtimes.derivesLate): PrunedGlyph {
    const known = derivesLate ? this.#pruned.late : this.#pruned.ahead;
    if (!known.has(glyph)) {
      const options = { ...this.options, derivesLate };
      known.set(glyph, pruneGlyph(glyph.artwork.read()!, glyph.demand, options));
    }
    return known.get(glyph)!;
  }

  /** Notes in `icon` all that one import of it is used for. */
  follow(icon: ImportedIcon, imported: IconImport): ImportedIcon {
    let answer: boolean | undefined;
    const traceable = (): boolean => (answer ??= isTraceable(this, imported));
    const uses = findImportUses(this.graph, imported, imported.name);
    if (uses.length === 0 && this.graph.importersOf(imported.file).length === 0) {
      icon.unfollowed ??= because("a framework may read this export", imported);
    }
    for (const use of uses) this.#noteUse(icon, imported, use, traceable);
    return icon;
  }

  #noteUse(icon: ImportedIcon, imported: IconImport, use: Use, traceable: () => boolean): void {
    const { file, node, path } = use;
    icon.files.add(file);
    if (file !== imported.file || this.flow.receiverOf(use)?.[0].name !== "Icon") {
      icon.travelsFrom.add(imported.file.path);
    }
    if (!node) icon.leavesProject ??= because("it goes to code that cannot be read", use);
    const element = node && path.length === 0 && this.flow.elementAt(file, node.parent!);
    if (element && element.head === node) icon.elements.push(element);
    else if (!this.#isDefinedAway(use) && !this.sinks.addDemand(icon.demand, use, traceable)) {
      icon.unfollowed ??= because("it goes where it cannot be followed", use);
    }
  }

  #addImport(imported: IconImport): void {
    const { id, set } = imported.artwork;
    const icon = this.icons.get(id) ?? new ImportedIcon(imported);
    this.icons.set(id, icon);
    this.glyphs.set(id, icon);
    icon.imports.push(imported);
    icon.pinned ??= this.imports.pinOf(imported.artwork);
    if (set !== icon.artwork.set) icon.pinned ??= because("it is installed twice", imported);
    this.follow(icon, imported);
  }

  /** Whether a value goes into a `defineIcon` call that is replaced as a whole. */
  #isDefinedAway(use: Use): boolean {
    const [receiver] = this.flow.receiverOf(use) ?? [];
    if (receiver?.name !== "defineIcon") return false;
    return this.replacementsIn(receiver.file).some(({ node }) => node === receiver.node);
  }

  /** Finds what following values forwards does not: stored glyphs, and icons that it lost. */
  #visit(consumer: Consumer): void {
    for (const value of this.sinks.givenTo(consumer)) {
      if (value.kind !== "expression" || this.survey.mocked.has(consumer.entry)) continue;
      this.#consider(value);
      const glyph = this.glyphAt(value);
      if (glyph && !this.sinks.hasReached(glyph.demand, consumer)) {
        glyph.demand.merge(this.sinks.mostAskedBy(consumer));
      }
    }
  }

  #consider({ file, node }: Place, isCopy = false): void {
    if (this.#byNode.has(node) || !/^(Call|Object)Expression$/.test(node.type)) return;
    const artwork = this.canRewrite(file) ? this.artworks.definedAt({ file, node }) : undefined;
    if (!artwork) return void this.#byNode.set(node, undefined);

    const key = artwork.id ?? file.path + JSON.stringify(artwork.read());
    const known = this.glyphs.get(key);
    const glyph = known ?? { artwork, demand: new Demand(), at: { file, node } };
    this.glyphs.set(key, glyph);
    if (!isCopy || !known) {
      for (const use of findUses(this.graph, { file, node }))
        this.sinks.addDemand(glyph.demand, use);
    }
    const replacement = { file, node, glyph };
    this.#byNode.set(node, replacement);
    this.#byFile.set(file, [...(this.#byFile.get(file) ?? []), replacement]);
  }
}
