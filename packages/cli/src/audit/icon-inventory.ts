import { isNewOrigin, sourceOf } from "@iconlayer/eslint-plugin/internal";
import { byText, installedSet, type IconOrigin, type IconSet } from "@iconlayer/scan";
import { dirname } from "node:path";
import type { Line } from "./line.js";

export interface IconId {
  library: string;
  from: string;
  name: string;
  /** Undefined where the library is not installed. */
  set: IconSet | undefined;
  /** A folder whose files get that set. */
  folder: string;
  /** The first release did not count it. */
  isNew: boolean;
}

/** What a place spells out. */
export interface Look {
  variants: string[];
  weights: string[];
}

export interface InventoryEntry extends IconId {
  uses: (Line & Look)[];
  /** Somewhere it is a value, and is not drawn on the spot. */
  isPassedAround: boolean;
}

export const toIconId = (origin: IconOrigin): IconId => ({
  library: origin.source.library.package,
  from: sourceOf(origin),
  name: origin.icon,
  set: installedSet(origin),
  folder: dirname(origin.file.path),
  isNew: isNewOrigin(origin),
});

/** The icons in use, and their places. */
export class IconInventory {
  readonly #used = new Map<string, InventoryEntry>();
  readonly #exported: [IconId, Line][] = [];

  addUse(icon: IconId, at: Line, look: Look = { variants: [], weights: [] }): void {
    const entry = this.#entryOf(icon);
    if (!entry.set) Object.assign(entry, { set: icon.set, folder: icon.folder });
    entry.isNew &&= icon.isNew;
    entry.uses.push({ ...at, ...look });
  }

  markPassedAround(icon: IconId): void {
    this.#entryOf(icon).isPassedAround = true;
  }

  #entryOf(icon: IconId): InventoryEntry {
    const key = `${icon.from} ${icon.name}`;
    if (!this.#used.has(key)) this.#used.set(key, { ...icon, uses: [], isPassedAround: false });
    return this.#used.get(key)!;
  }

  addExport(icon: IconId, at: Line): void {
    this.#exported.push([icon, at]);
  }

  /** A re-export is a use only in a file that nothing imports, whose users must be elsewhere. */
  finish(isImported: (path: string) => boolean): InventoryEntry[] {
    for (const [icon, at] of this.#exported.splice(0)) {
      if (isImported(at.path)) continue;
      this.addUse(icon, at);
      this.markPassedAround(icon);
    }
    const entries = [...this.#used.values()];
    for (const { uses } of entries) uses.sort((a, b) => byText(a.path, b.path) || a.line - b.line);
    return entries.sort((a, b) => byText(a.from, b.from) || byText(a.name, b.name));
  }
}
