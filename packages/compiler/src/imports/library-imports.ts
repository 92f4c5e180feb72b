import {
  classifySpecifier,
  isDependency,
  type IconSet,
  type Importer,
  type Library,
  type LibrarySpecifier,
  type SourceFile,
} from "@iconlayer/scan";
import type { LibraryArtwork } from "../plan/artwork.js";
import { because, type Reason } from "../plan/demand.js";
import type { Plan } from "../plan/plan.js";
import { takenNames, type Taken } from "./taken-names.js";

export type NamedImport = Importer & Taken;

export interface IconImport extends NamedImport {
  artwork: LibraryArtwork;
}

/** Exports that hand an app no icon. */
const THEMING_EXPORT = /(Context|Provider)$/;
/** Packages that are not known, and yet may hold what an adapter reads, such as paid editions. */
const RELATED_PACKAGE = /lucide|phosphor|fontawesome|hugeicons/i;
/** An entry that loads any icon by its name. */
const DYNAMIC_ENTRY = /dynamic/i;

/** Everything that the project and its dependencies take from icon libraries. */
export class LibraryImports {
  /** Those that can be sent elsewhere. */
  readonly icons: IconImport[] = [];
  /** A library's providers and contexts. */
  readonly theming: (NamedImport & { library: Library })[] = [];
  /** Icons that are bundled as the library has them whatever the compiler does, by id. */
  readonly pinned = new Map<string, { artwork: LibraryArtwork; reason: Reason }>();
  /** The same for whole sets. */
  readonly pinnedSets = new Map<IconSet, Reason>();
  /** Why a library's component may be about that the compiler knows nothing of. */
  stray: Reason | undefined;
  readonly #rootsLoaded = new Set<Library>();

  constructor(private readonly plan: Plan) {
    const { graph, dependencies } = plan;
    const libraries = new Set<Library>();
    for (const [specifier, importers] of graph.links.byPackage) {
      const source = classifySpecifier(specifier);
      if (!source) continue;
      libraries.add(source.library);
      for (const importer of importers) {
        if (plan.isLate(importer.file))
          this.stray ??= because("the scan missed this file", importer);
        else this.#addImporter(importer, source);
      }
    }
    for (const library of libraries) {
      for (const importer of dependencies.importersOf(library.package)) {
        this.#rootsLoaded.add(library);
        this.#addImporter(importer, classifySpecifier(importer.specifier)!);
      }
    }
    const supplier =
      dependencies.all.find(({ needs }) => needs.some((name) => classifySpecifier(name))) ??
      dependencies.direct.find(
        ({ name, lists }) =>
          RELATED_PACKAGE.test(name) || (name.includes("icon") && lists.has("react")),
      );
    if (supplier) this.stray ??= because(`${supplier.name} may supply a library's icon`);
  }

  /** Whether a library's root is loaded whatever the compiler does: by a dependency, or as a whole. */
  loadsRoot(library: Library): boolean {
    return this.#rootsLoaded.has(library);
  }

  /** Why the library's own module of an icon is in the bundle anyway. */
  pinOf({ id, set }: LibraryArtwork): Reason | undefined {
    return this.pinned.get(id)?.reason ?? this.pinnedSets.get(set);
  }

  #addImporter(importer: Importer, source: LibrarySpecifier): void {
    for (const taken of takenNames(this.plan.graph, importer)) {
      const named = { ...importer, ...taken };
      const artwork = this.plan.artworks.imported(importer, taken.name);
      if (artwork) this.#addIcon({ ...named, artwork });
      else if (THEMING_EXPORT.test(taken.name))
        this.theming.push({ ...named, library: source.library });
      else this.#addOther(named, source);
    }
    const { file, specifier } = importer;
    const keepsImport =
      !this.plan.canRewrite(file) ||
      file.exports.stars.some((star) => star.specifier === specifier);
    if (source.kind === "set" && keepsImport) {
      this.#rootsLoaded.add(source.library);
    }
  }

  #addIcon(icon: IconImport): void {
    const { file, name, artwork } = icon;
    if (name !== "*" && this.plan.canRewrite(file)) return void this.icons.push(icon);
    const how = isDependency(file.path) ? "by a dependency" : "in a way that cannot be rewritten";
    const reason = because(`it is imported ${how}`, icon);
    this.stray ??= because(`${artwork.label} is imported ${how}`, icon);
    if (!this.pinned.has(artwork.id)) this.pinned.set(artwork.id, { artwork, reason });
  }

  #addOther(taken: NamedImport, { library }: LibrarySpecifier): void {
    const { file, specifier, name, node } = taken;
    const set = this.plan.artworks.drawingSet(specifier, file);
    // Most of the names that pass through `export *` are another module's.
    if (name !== "*" && node?.type === "ExportAllDeclaration" && !set?.directImport(name)) return;

    const what = name === "*" ? `all of ${specifier}` : `${name} of ${specifier}`;
    this.stray ??= because(`${what} may supply a library's icon`, taken);
    const isWhole =
      name === "*" || DYNAMIC_ENTRY.test(specifier) || set?.directImport(name)?.imported === "*";
    if (isWhole) this.#addWhole(taken, library, set);
  }

  #addWhole(taken: NamedImport, library: Library, set: IconSet | undefined): void {
    const { file } = taken;
    this.#rootsLoaded.add(library);
    const whole = set ?? this.plan.artworks.drawingSet(library.package, file);
    if (whole && !this.pinnedSets.has(whole) && !this.#isScript(file)) {
      this.pinnedSets.set(whole, because("the set is used as a whole", taken));
    }
  }

  /** A file that nothing imports and that is no page is taken to be outside the bundle. */
  #isScript(file: SourceFile): boolean {
    const { graph } = this.plan;
    const isUsed = graph.importersOf(file).length > 0 || graph.options.entries?.includes(file.path);
    return !isUsed && /\.[cm]?[jt]s$/.test(file.path) && !isDependency(file.path);
  }
}
