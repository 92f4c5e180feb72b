import { byText, installedSet, type IconOrigin, type IconSet } from "@iconlayer/scan";
import type { Line } from "./audit-context.js";
import { askAnything, type Ask } from "./weight-demand.js";

export interface IconId {
  library: string;
  from: string;
  name: string;
  /** Undefined where the library is not installed. */
  set: IconSet | undefined;
}

export interface Use extends Line {
  variants: string[];
  weights: string[];
}

export interface InventoryEntry extends IconId {
  uses: Use[];
  asks: Ask[];
}

export const toIconId = (origin: IconOrigin): IconId => ({
  library: origin.source.library.package,
  // Phosphor's two entries hold the same icons.
  from:
    origin.source.library.id === "phosphor" ? origin.source.library.package : origin.source.set!,
  name: origin.icon,
  set: installedSet(origin),
});

/** The icons in use, and their places. */
export class IconInventory {
  readonly #used = new Map<string, InventoryEntry>();
  readonly #exported: [IconId, Line][] = [];

  /** A place that only declares the icon for others asks for nothing. */
  addUse(icon: IconId, at: Line, ask?: Ask): void {
    const key = `${icon.from} ${icon.name}`;
    if (!this.#used.has(key)) this.#used.set(key, { ...icon, uses: [], asks: [] });
    const entry = this.#used.get(key)!;
    entry.set ??= icon.set;
    entry.uses.push({ ...at, variants: ask?.variants ?? [], weights: ask?.weights ?? [] });
    if (ask) entry.asks.push(ask);
  }

  addAsk({ from, name }: IconId, ask: Ask): void {
    this.#used.get(`${from} ${name}`)?.asks.push(ask);
  }

  addExport(icon: IconId, at: Line): void {
    this.#exported.push([icon, at]);
  }

  /** A re-export is a use only in a file that nothing imports, whose users must be elsewhere. */
  finish(importedFiles: ReadonlySet<string>): InventoryEntry[] {
    for (const [icon, at] of this.#exported.splice(0)) {
      if (!importedFiles.has(at.path)) this.addUse(icon, at, askAnything());
    }
    const entries = [...this.#used.values()];
    for (const { uses } of entries) uses.sort((a, b) => byText(a.path, b.path) || a.line - b.line);
    return entries.sort((a, b) => byText(a.from, b.from) || byText(a.name, b.name));
  }
}
