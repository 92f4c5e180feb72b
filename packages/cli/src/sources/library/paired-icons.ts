import { toWords } from "@iconlayer/core/internal";
import type { IconSet, LibraryIcon } from "@iconlayer/scan";
import { groupBy } from "../../group-by.js";
import { toIdentifier } from "../naming/icon-name.js";

/** An export's words in kebab case, with digits as words of their own. */
export const spell = (text: string): string =>
  toWords(text)
    .join("-")
    .replace(/(?<=\d)-x-(?=\d)/g, "x");

/** A set in which twins are only weights, and an icon's name has no style's word: `heart` for `RiHeartLine`. */
export class PairedIcons {
  readonly icons: LibraryIcon[];
  readonly #rivals: Map<string, LibraryIcon[]>;

  constructor(readonly set: IconSet) {
    this.icons = set.icons.filter(({ name }) => !this.#regularOf(name));
    this.#rivals = groupBy(this.icons, ({ name }) => this.#keyOf(name));
  }

  /** The export that this one is a weight of. One that is named as a regular style is an icon in any case. */
  #regularOf(exportName: string): string | undefined {
    const { set } = this;
    if (set.plainName(exportName) !== set.bareName(exportName)) return undefined;
    const regular = set.regularOf(exportName);
    // Stored catalogs have a name for each twin whose own name does not pair it.
    return regular?.set === set && !regular.isListed ? regular.name : undefined;
  }

  #keyOf(exportName: string): string {
    return toIdentifier(spell(this.set.plainName(exportName)));
  }

  /** The icons with one plain name, those with more drawn weights first. Only rivals need their drawings read. */
  #ranked(key: string): LibraryIcon[] {
    const weights = ({ name }: LibraryIcon): number => Object.keys(this.set.twins(name)).length;
    return (this.#rivals.get(key) ?? []).toSorted((a, b) => weights(b) - weights(a));
  }

  nameOf(icon: LibraryIcon): string {
    const plain = spell(this.set.plainName(icon.name));
    const rank = this.#ranked(this.#keyOf(icon.name)).indexOf(icon);
    if (rank === 0) return plain;
    const bare = spell(this.set.bareName(icon.name));
    return this.#rivals.has(toIdentifier(bare)) ? `${plain}-v${rank + 1}` : bare;
  }

  /** The icon behind an export, a twin's export, or a name in any spelling. */
  find(asked: string): LibraryIcon | undefined {
    const { set } = this;
    const key = toIdentifier(spell(asked));
    const exported = set.find(asked);
    if (!exported && this.#rivals.has(key)) return this.#ranked(key)[0];
    const icon =
      exported ?? set.icons.find(({ name }) => spell(set.bareName(name)) === spell(asked));
    const regular = icon && this.#regularOf(icon.name);
    if (regular) return this.#ranked(this.#keyOf(regular))[0];
    return icon ?? this.icons.find((each) => this.nameOf(each) === asked);
  }
}
