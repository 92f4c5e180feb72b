import { toDuotone, type Library } from "@iconlayer/adapters/internal";
import type { Glyph } from "@iconlayer/core";
import { mapValues, type Drawing } from "@iconlayer/core/internal";
import { join, relative, sep } from "node:path";
import type { DiskCache } from "../cache/disk-cache.js";
import { listIcons, type LibraryIcon } from "./list-icons.js";
import { readBarrel } from "./read-barrel.js";
import { readDeprecations } from "./read-deprecations.js";
import { readIcon } from "./read-icon.js";
import { resolveLibrary } from "./resolve-library.js";
import { SetModules, stem } from "./set-modules.js";
import { findRegular, findTwins, nameWithoutStyle } from "./twins.js";
import type { Regular, Twin, Twins } from "./twins.js";

/** An import that reaches one export without its set's barrel. */
export interface DirectImport {
  specifier: string;
  /** An export name, `default`, or `*` for a namespace. */
  imported: string;
  /** The module's real path. */
  path: string;
}

interface Installation {
  library: Library;
  specifier: string;
  /** In its usual form, by which the library's description knows it. */
  subpath: string;
  path: string;
  folder: string;
  version: string;
  openSibling(specifier: string): IconSet | undefined;
}

const drawingOf = ({ set, name }: Twin): Drawing | undefined => set.read(name)?.weights.regular;

/** The shapes alone, since the root of each icon may carry the icon's name. */
const shapesOf = (twin: Twin): string => JSON.stringify(drawingOf(twin)?.slice(2));

/** `/dist/icons/Bell`, `/icons/Bell` and `/Bell` for `/dist/icons/Bell.es.js`. */
function shorterForms(subpath: string): string[] {
  const parts = subpath.replace(/(\.es)?\.m?js$/, "").split("/");
  return parts.slice(1).map((_, at) => `/${parts.slice(at + 1).join("/")}`);
}

/** One installed barrel of icons. Everything is read on first use, and kept. */
export class IconSet {
  readonly library: Library;
  /** Such as `lucide-react` or `react-icons/fa`, in a form that this version exports. */
  readonly specifier: string;
  /** The barrel's real path. */
  readonly path: string;
  /** The package's real folder. */
  readonly folder: string;
  readonly version: string;
  readonly #subpath: string;
  readonly #openSibling: Installation["openSibling"];
  readonly #modules: SetModules;
  readonly #siblings = new Map<string, IconSet | undefined>();
  readonly #glyphs = new Map<LibraryIcon, Glyph | undefined>();
  #cache: DiskCache | undefined;
  #iconsByName?: Map<string, LibraryIcon>;

  constructor({ library, specifier, subpath, path, folder, version, openSibling }: Installation) {
    this.library = library;
    this.specifier = specifier;
    this.path = path;
    this.folder = folder;
    this.version = version;
    this.#subpath = subpath;
    this.#openSibling = openSibling;
    this.#modules = new SetModules(library, specifier.slice(library.package.length), folder, {
      path,
      read: () => new Map(this.#remember("exports", () => [...readBarrel(path)])),
    });
  }

  /** From now on, what is read is kept on disk too, by the library's version. */
  keepIn(cache: DiskCache): void {
    this.#cache = cache;
  }

  #remember<Value>(question: string, read: () => Value): Value {
    // MUI's icons have a test id in development.
    const key = [this.path, this.version, process.env.NODE_ENV === "production", question];
    return this.#cache ? this.#cache.remember(key, read) : read();
  }

  get #byName(): Map<string, LibraryIcon> {
    return (this.#iconsByName ??= listIcons(this.library, this.#modules));
  }

  /** Every icon, sorted by name. */
  get icons(): LibraryIcon[] {
    return [...new Set(this.#byName.values())].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** Whether it stands for its package, and does not just repeat another set's names. */
  get isMain(): boolean {
    return this.library.mainSets?.includes(this.#subpath) ?? true;
  }

  /** Whether it repeats the root's drawings for Server Components. */
  get isServerTwin(): boolean {
    return this.#subpath === this.library.serverTwin?.set;
  }

  /** The icon behind an export name or alias. */
  find(name: string): LibraryIcon | undefined {
    return this.#byName.get(name);
  }

  /** Another set, as installed beside this one. */
  sibling(specifier: string): IconSet | undefined {
    if (!this.#siblings.has(specifier)) this.#siblings.set(specifier, this.#openSibling(specifier));
    return this.#siblings.get(specifier);
  }

  /** How to import an export, icon or not, from its own module, if the package allows that. */
  directImport(name: string): DirectImport | undefined {
    const { library, folder } = this;
    const found = library.iconPath && this.#modules.exports.get(name);
    const path = found && resolveLibrary(found.file, folder, false);
    if (!path || path === this.path) return undefined;
    const subpath = `/${relative(folder, path).split(sep).join("/")}`;
    const documented = library.iconPath?.(this.#subpath, stem(path));
    // From inside the package, its own name resolves through `exports`, or to the folder it is in.
    const specifier = [documented, subpath, ...shorterForms(subpath)]
      .map((candidate) => library.package + candidate)
      .find((candidate) => resolveLibrary(candidate, folder, false) === path);
    return specifier ? { specifier, imported: found.imported, path } : undefined;
  }

  /** The library's note on a deprecated export name, which may be empty. Undefined if it is current. */
  deprecation(name: string): string | undefined {
    const file = this.#modules.exports.get(name)?.file;
    const declarations = file && this.library.declarations?.(this.#subpath, stem(file));
    return declarations ? readDeprecations(join(this.folder, declarations)).get(name) : undefined;
  }

  /** The export itself, a component or data. Undefined if it cannot be loaded. */
  load(name: string): unknown {
    return this.#modules.load(name);
  }

  /** One icon as a glyph, loading only its own module. Undefined if it is unknown or unreadable. */
  read(name: string): Glyph | undefined {
    const icon = this.find(name);
    return icon && this.#readOnce(icon, () => this.load(name));
  }

  /** Every readable icon by its preferred name, sorted. */
  readAll(): Map<string, Glyph> {
    const bundle = this.library.hasBundle ? this.#modules.commonJs : {};
    const glyphs = new Map<string, Glyph>();
    for (const icon of this.icons) {
      const glyph = this.#readOnce(icon, () => bundle[icon.name] ?? this.load(icon.name));
      if (glyph) glyphs.set(icon.name, glyph);
    }
    return glyphs;
  }

  #readOnce(icon: LibraryIcon, load: () => unknown): Glyph | undefined {
    if (!this.#glyphs.has(icon)) {
      const read = () => readIcon(load(), this.library, this.#modules.require);
      this.#glyphs.set(icon, this.#remember(`glyph ${icon.name}`, read));
    }
    return this.#glyphs.get(icon);
  }

  #preferred(name: string): Twin {
    return { set: this, name: this.find(name)?.name ?? name };
  }

  /**
   * The exports that draw a regular icon's other weights. It goes by names, and reads drawings only
   * in a library where a style may just repeat the regular one.
   */
  twins(name: string): Twins {
    const icon = this.#preferred(name);
    const twins = findTwins(icon);
    if (!this.library.repeatsDrawings) return twins;
    return mapValues(twins, (twin) => (shapesOf(twin) === shapesOf(icon) ? undefined : twin));
  }

  /** The regular icon that an export draws another weight of, if there is one. */
  regularOf(name: string): Regular | undefined {
    return findRegular(this.#preferred(name));
  }

  /** An icon's glyph with its twins as weights. Its own drawing stays the regular one. */
  readWithTwins(name: string): Glyph | undefined {
    const glyph = this.read(name);
    if (!glyph) return undefined;
    const drawn = mapValues(this.twins(name), (twin, weight) => {
      const drawing = drawingOf(twin);
      return drawing && weight === "duotone" ? toDuotone(drawing) : drawing;
    });
    if (Object.keys(drawn).length === 0) return glyph;
    return { ...glyph, weights: { ...glyph.weights, ...drawn } };
  }

  /** An export name without the library's affixes: `HeartLine` for `RiHeartLine`. */
  bareName(name: string): string {
    return this.library.affixes ? name.replace(this.library.affixes, "") : name;
  }

  /** The same without the regular style's word: `Heart` for `RiHeartLine`, but `HeartFill`. */
  plainName(name: string): string {
    const bare = this.bareName(name);
    const own = nameWithoutStyle({ set: this, name });
    return own && own.length < bare.length ? own : bare;
  }
}
