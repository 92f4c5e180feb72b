import type { IconSet, LibraryIcon } from "@iconlayer/scan";
import { toIdentifier, toKebab } from "../naming/icon-name.js";

/** A set in which each export is an icon, under the name that modules and sprites give it. */
export class ExportedIcons {
  readonly icons: LibraryIcon[];
  readonly #names = new Map<LibraryIcon, string>();
  readonly #byIdentifier = new Map<string, LibraryIcon>();

  /** A name depends on the set alone, not on which icons are chosen. */
  constructor(readonly set: IconSet) {
    this.icons = set.icons;
    for (const icon of this.icons) {
      const base = this.#spell(icon);
      let name = base;
      for (let number = 2; this.#byIdentifier.has(toIdentifier(name)); number++) {
        name = `${base}-v${number}`;
      }
      this.#byIdentifier.set(toIdentifier(name), icon);
      this.#names.set(icon, name);
    }
  }

  #spell({ name, file }: LibraryIcon): string {
    const { byFile, packs } = this.set.library.naming ?? {};
    if (byFile && file) return file;
    // One sprite can hold several packs, so the pack's word stays.
    const bare = packs ? name : this.set.bareName(name);
    return toKebab(bare.replace(/(?<=[a-z]{2})(?=\d)|(?<=[A-Z])(?=[A-Z])/g, " "));
  }

  nameOf(icon: LibraryIcon): string {
    return this.#names.get(icon)!;
  }

  /** The icon behind an export, or a name in any spelling. */
  find(asked: string): LibraryIcon | undefined {
    return this.set.find(asked) ?? this.#byIdentifier.get(toIdentifier(toKebab(asked)));
  }
}
