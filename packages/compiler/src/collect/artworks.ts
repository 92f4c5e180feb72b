import { nameOfIcon } from "@iconlayer/adapters/internal";
import type { Glyph } from "@iconlayer/core";
import { classifySpecifier, iconExportName, openIconSet } from "@iconlayer/scan";
import type { IconSet, Importer, Origin, SourceFile } from "@iconlayer/scan";
import { dirname } from "node:path";
import type { CollectOptions } from "./context.js";
import type { LibraryArtwork } from "./usage.js";

/** Names an icon's module, in letters that are safe in any path or query. */
export const iconId = ({ specifier, version }: IconSet, name: string): string =>
  `${specifier.replace("@", "").replaceAll("/", "-")}-${version}-${name}`.replace(/[^\w.-]/g, "_");

/** Recognises the icons of the installed libraries. */
export class Artworks {
  readonly #withTwins = new Map<Glyph, Glyph | undefined>();
  readonly #sets = new Map<string, IconSet | undefined>();

  constructor(
    private readonly options: CollectOptions,
    /** Packages to leave alone. */
    private readonly leftAlone: ReadonlySet<string>,
  ) {}

  /** A set as installed for one file. */
  set(specifier: string, { path }: SourceFile): IconSet | undefined {
    const barrel = classifySpecifier(specifier)?.set ?? specifier;
    const key = `${dirname(path)}\0${barrel}`;
    if (!this.#sets.has(key)) this.#sets.set(key, openIconSet(barrel, dirname(path)));
    const set = this.#sets.get(key);
    if (this.options.cache) set?.keepIn(this.options.cache);
    return set && !this.leftAlone.has(set.library.package) ? set : undefined;
  }

  /** The same, but for a twin for Server Components it gives the set that it repeats. */
  drawingSet(specifier: string, file: SourceFile): IconSet | undefined {
    const set = this.set(specifier, file);
    return set?.isServerTwin ? this.set(set.library.package, file) : set;
  }

  /** The icon that a file imports under an export name. For one icon's module, `*` names it too. */
  imported({ file, specifier }: Importer, imported: string): LibraryArtwork | undefined {
    const source = classifySpecifier(specifier);
    if (!source?.set) return undefined;
    const exported =
      source.kind === "icon" && imported === "*"
        ? (source.library.nameOf?.(source.file) ?? source.file)
        : iconExportName(source, imported);
    return this.#inSet(this.drawingSet(source.set, file), exported);
  }

  of(origin: Origin | undefined): LibraryArtwork | undefined {
    if (origin?.kind !== "library" || !origin.source.set) return undefined;
    return this.#inSet(this.drawingSet(origin.source.set, origin.file), origin.icon);
  }

  #inSet(set: IconSet | undefined, exported: string | undefined): LibraryArtwork | undefined {
    const name = exported && set?.find(exported)?.name;
    if (!set || !name) return undefined;
    const label = `${name} (${set.specifier})`;
    const read = (): Glyph | undefined => this.#read(set, name);
    return {
      set,
      name,
      label,
      id: iconId(set, name),
      read,
      shownName: () => nameOfIcon(set.load(name)),
    };
  }

  #read(set: IconSet, name: string): Glyph | undefined {
    const own = set.read(name);
    if (this.options.twins && own && !this.#withTwins.has(own)) {
      this.#withTwins.set(own, set.readWithTwins(name));
    }
    const glyph = (own && this.#withTwins.get(own)) ?? own;
    // The runtime renders such a library's icons as components, which a glyph may not match.
    return set.library.toolAdapter && glyph === own ? undefined : glyph;
  }
}
