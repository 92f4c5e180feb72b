import { classifySpecifier, isDependency, LIBRARIES, whyUnreadable } from "@iconlayer/scan";
import type { IconSet, Importer, Library, LibrarySpecifier, SourceFile } from "@iconlayer/scan";
import { dirname } from "node:path";
import type { Artworks } from "./artworks.js";
import type { Context } from "./context.js";
import { because, becauseAt, type Reason } from "./reason.js";
import { takenNames, type Taken } from "./taken-names.js";
import type { LibraryArtwork, Usage } from "./usage.js";

export type NamedImport = Importer & Taken;

/** Exports that hand an app no icon. */
const THEMING_EXPORT = /(Context|Provider)$/;
/** An entry that loads any icon by its name. */
const DYNAMIC_ENTRY = /dynamic/i;

/** Everything that the project and its dependencies take from icon libraries. */
export class LibraryImports {
  /** Those that can be sent elsewhere, icons or not. */
  readonly movable: (NamedImport & { set: IconSet; artwork: LibraryArtwork | undefined })[] = [];
  /** A library's providers and contexts. */
  readonly theming: (NamedImport & { library: Library })[] = [];
  readonly pinned: Usage["pinned"] = [];
  readonly libraries = new Set<Library>();
  readonly rootsLoaded = new Set<Library>();
  readonly unchangedDrawers = new Set<string>();
  readonly unreadable = new Set<string>();
  unknownSupplier: Reason | undefined;

  constructor(
    private readonly context: Context,
    private readonly artworks: Artworks,
  ) {
    const { byPackage, otherFiles } = context.project.links;
    const inOthers = otherFiles.flatMap((file) =>
      [...file.specifiers].map((specifier) => ({ file, specifier })),
    );
    for (const importer of [...[...byPackage.values()].flat(), ...inOthers]) {
      const source = classifySpecifier(importer.specifier);
      if (source) this.#addImporter(importer, source);
    }
    this.unknownSupplier ??= this.#findSupplier();
  }

  /** Why the library's own module of an icon is in the bundle anyway. */
  pinOf({ id, set }: LibraryArtwork): Reason | undefined {
    return this.pinned.find((each) => (each.artwork ? each.artwork.id === id : each.set === set))
      ?.reason;
  }

  #addImporter(importer: Importer, source: LibrarySpecifier): void {
    const { file, specifier } = importer;
    const { library } = source;
    const isMovable = this.context.canRewrite(file);
    const set = this.artworks.set(specifier, file);
    const fault = !this.libraries.has(library) && whyUnreadable(specifier, dirname(file.path));
    if (fault) this.unreadable.add(fault);
    this.libraries.add(library);
    for (const taken of takenNames(this.context.project, importer)) {
      const named = { ...importer, ...taken };
      const artwork = this.artworks.imported(importer, taken.name);
      if (set && isMovable && taken.name !== "*") this.movable.push({ ...named, set, artwork });
      else if (artwork) this.#pin(named, artwork);
      if (artwork) continue;
      if (THEMING_EXPORT.test(taken.name)) this.theming.push({ ...named, library });
      else this.#addOther(named, library);
    }
    const keepsImport =
      !isMovable || file.exports.stars.some((star) => star.specifier === specifier);
    if (keepsImport && (source.kind === "set" || isDependency(file.path))) {
      this.rootsLoaded.add(library);
    }
  }

  #pin(taken: NamedImport, artwork: LibraryArtwork): void {
    const { project } = this.context;
    const isOther = isDependency(taken.file.path) && !project.follows(taken.file.path);
    const how = isOther ? "by a dependency" : "in a way that cannot be rewritten";
    this.unknownSupplier ??= becauseAt(`${artwork.label} is imported ${how}`, taken);
    const owner = isOther ? undefined : project.installed.at(taken.file.path);
    if (owner) this.unchangedDrawers.add(owner.name);
    if (this.pinOf(artwork)) return;
    this.pinned.push({
      set: artwork.set,
      artwork,
      reason: becauseAt(`it is imported ${how}`, taken),
    });
  }

  #addOther(taken: NamedImport, library: Library): void {
    const { file, specifier, name, node } = taken;
    const set = this.artworks.drawingSet(specifier, file);
    // Most of the names that pass through `export *` are another module's.
    if (name !== "*" && node?.type === "ExportAllDeclaration" && !set?.directImport(name)) return;

    const what = name === "*" ? `all of ${specifier}` : `${name} of ${specifier}`;
    this.unknownSupplier ??= becauseAt(`${what} may supply a library's icon`, taken);
    const isWhole =
      name === "*" || DYNAMIC_ENTRY.test(specifier) || set?.directImport(name)?.imported === "*";
    if (isWhole) this.#pinWhole(taken, library, set);
  }

  #pinWhole(taken: NamedImport, library: Library, set: IconSet | undefined): void {
    const { file } = taken;
    this.rootsLoaded.add(library);
    const whole = set ?? this.artworks.drawingSet(library.package, file);
    const isKnown = this.pinned.some((each) => each.set === whole && !each.artwork);
    if (whole && !isKnown && !this.#isScript(file)) {
      const isRequired = taken.node?.type === "CallExpression";
      const why = isRequired
        ? "CommonJS requires it, and only ES modules are compiled"
        : "the set is used as a whole";
      this.pinned.push({ set: whole, reason: becauseAt(why, taken) });
    }
  }

  /** A file that nothing imports and that is no page is taken to be outside the bundle. */
  #isScript(file: SourceFile): boolean {
    const { project } = this.context;
    const isUsed =
      project.importersOf(file).length > 0 || project.options.entries?.includes(file.path);
    return !isUsed && /\.[cm]?[jt]s$/.test(file.path) && !isDependency(file.path);
  }

  /** A package that is not known and yet may hold what an adapter reads, such as a paid edition. */
  #findSupplier(): Reason | undefined {
    const { project } = this.context;
    for (const path of project.links.dependencies) {
      const found = project.follows(path) ? undefined : project.installed.at(path);
      if (!found) continue;
      const { name, lists } = found;
      const isRelated = LIBRARIES.some(({ relatives }) => relatives?.test(name));
      if (isRelated || (name.includes("icon") && lists.has("react"))) {
        return because(`${name} may supply a library's icon`);
      }
    }
  }
}
