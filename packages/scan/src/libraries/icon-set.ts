import { callComponent, readElement } from "@iconlayer/adapters/internal";
import type { Glyph } from "@iconlayer/core";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative, sep } from "node:path";
import { classifySpecifier } from "./classify-specifier.js";
import type { Library } from "./libraries.js";
import { readBarrel, type Reexport } from "./read-barrel.js";
import { readDeprecations } from "./read-deprecations.js";
import { resolveLibrary } from "./resolve-library.js";

/** One drawing of a set, however many names it has. */
export interface LibraryIcon {
  /** The export name that the library prefers. */
  name: string;
  /** Its other export names. */
  aliases: string[];
  /** Its module's name without folder or extension, such as `arrow-left`. None in react-icons. */
  file?: string;
}

/** An import that reaches one export without its set's barrel. */
export interface DirectImport {
  specifier: string;
  /** An export name, `default`, or `*` for a namespace. */
  imported: string;
  /** The module's real path. */
  path: string;
}

type Exports = Record<string, unknown>;

const load = createRequire(import.meta.url) as (file: string) => Exports;
const stem = (file: string): string => basename(file).split(".")[0]!;

function toGlyph(component: unknown): Glyph | undefined {
  try {
    return readElement(callComponent(component));
  } catch {
    // The library has changed its inside, and the runtime will render it as a component.
  }
}

/** One installed barrel of icons. Everything is read on first use, and kept. */
export class IconSet {
  readonly version: string;
  #reexports?: Map<string, Reexport>;
  #namesByFile?: Map<string, string[]>;
  readonly #icons = new Map<string[], LibraryIcon>();
  readonly #glyphs = new Map<LibraryIcon, Glyph | undefined>();

  constructor(
    readonly library: Library,
    /** Such as `lucide-react` or `react-icons/fa`. */
    readonly specifier: string,
    /** The barrel's real path. */
    readonly path: string,
    /** The package's real folder. */
    readonly folder: string,
  ) {
    const manifest = readFileSync(join(folder, "package.json"), "utf8");
    this.version = (JSON.parse(manifest) as { version: string }).version;
  }

  get #barrel(): Map<string, Reexport> {
    return (this.#reexports ??= this.library.iconPath ? readBarrel(this.path) : new Map());
  }

  /** The icons' names by module. A library with no modules has one entry for each name. */
  get #names(): Map<string, string[]> {
    if (this.#namesByFile) return this.#namesByFile;
    const names = new Map<string, string[]>();
    for (const [name, { file }] of this.#barrel) {
      if (this.library.isIcon(name) && !names.get(file)?.push(name)) names.set(file, [name]);
    }
    if (names.size === 0) {
      for (const name of Object.keys(load(this.path))) {
        if (this.library.isIcon(name)) names.set(name, [name]);
      }
    }
    return (this.#namesByFile = names);
  }

  /** Every icon, sorted by name. */
  get icons(): LibraryIcon[] {
    return [...this.#names.values()]
      .map(([name]) => this.find(name!)!)
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** The icon behind an export name or alias. */
  find(name: string): LibraryIcon | undefined {
    const path = this.#barrel.get(name)?.file;
    const names = this.#names.get(path ?? name);
    if (!names?.includes(name)) return undefined;
    if (!this.#icons.has(names)) {
      const file = path && stem(path);
      const preferred =
        names.find((each) => file && each === this.library.nameOf(file)) ?? names[0]!;
      const aliases = names.filter((other) => other !== preferred);
      this.#icons.set(names, { name: preferred, aliases, ...(file && { file }) });
    }
    return this.#icons.get(names);
  }

  /** How to import an export, icon or not, from its own module, if the package allows that. */
  directImport(name: string): DirectImport | undefined {
    const found = this.#barrel.get(name);
    if (!found) return undefined;
    const { library, folder } = this;
    const subpath = `/${relative(folder, found.file).split(sep).join("/")}`;
    const documented = library.iconPath?.(
      this.specifier.slice(library.package.length),
      stem(found.file),
    );
    // From inside the package, its own name resolves through `exports`, or to the folder it is in.
    const specifier = [documented, subpath, subpath.replace(/(\.es)?\.m?js$/, "")]
      .map((path) => library.package + path)
      .find((candidate) => resolveLibrary(candidate, folder, false) === found.file);
    return specifier ? { specifier, imported: found.imported, path: found.file } : undefined;
  }

  /** The library's note on a deprecated export name, which may be empty. Undefined if it is current. */
  deprecation(name: string): string | undefined {
    const file = this.#barrel.get(name)?.file;
    if (!file) return undefined;
    const { id } = this.library;
    const types =
      id === "phosphor" || id === "heroicons"
        ? join(dirname(file), id === "heroicons" ? ".." : "", `${stem(file)}.d.ts`)
        : join(this.folder, "dist", `${stem(this.path)}.d.ts`);
    return readDeprecations(types).get(name);
  }

  /** One icon as a glyph, loading only its own module. Undefined if it is unknown or unreadable. */
  read(name: string): Glyph | undefined {
    const icon = this.find(name);
    if (!icon) return undefined;
    if (!this.#glyphs.has(icon)) {
      const { file = this.path, imported = name } = this.#barrel.get(name) ?? {};
      this.#glyphs.set(icon, toGlyph(load(file)[imported]));
    }
    return this.#glyphs.get(icon);
  }

  /** Every readable icon by its preferred name, sorted. */
  readAll(): Map<string, Glyph> {
    // These two also come as one CommonJS file, which loads many times faster than all the modules.
    const bundled = /^(lucide|tabler)$/.test(this.library.id) ? load(this.folder) : undefined;
    const glyphs = new Map<string, Glyph>();
    for (const { name } of this.icons) {
      const glyph = bundled?.[name] ? toGlyph(bundled[name]) : this.read(name);
      if (glyph) glyphs.set(name, glyph);
    }
    return glyphs;
  }
}

const opened = new Map<string, IconSet>();

/**
 * The set behind a specifier (a barrel's or one icon's), as installed for the files of a folder.
 * Undefined if it is not installed there.
 */
export function openIconSet(specifier: string, from: string): IconSet | undefined {
  const source = classifySpecifier(specifier);
  if (!source?.set) return undefined;
  const path = resolveLibrary(source.set, from);
  if (!path) return undefined;
  if (!opened.has(path)) {
    const folder = packageFolder(path, source.library);
    if (!folder) return undefined;
    opened.set(path, new IconSet(source.library, source.set, path, folder));
  }
  return opened.get(path);
}

/** Goes by the manifest's name, since some libraries keep nameless manifests in their subfolders. */
function packageFolder(path: string, library: Library): string | undefined {
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    try {
      const manifest = readFileSync(join(folder, "package.json"), "utf8");
      if ((JSON.parse(manifest) as { name?: string }).name === library.package) return folder;
    } catch {
      // No manifest on this level.
    }
  }
}
