import type { Glyph } from "@iconlayer/core";
import { WEIGHTS, type Drawing } from "@iconlayer/core/internal";
import { whyUnreadable, type Project } from "@iconlayer/scan";
import { gzipSync } from "node:zlib";
import type { InventoryEntry } from "./icon-inventory.js";
import type { Cost, Summary } from "./report.js";
import { shippedGlyphs } from "./shipped-glyphs.js";

export interface MeasuredIcon extends InventoryEntry {
  /** As the library has them, and as the compiler ships them. None if the icon cannot be read. */
  drawings?: { whole: Drawing[]; compiled: Drawing[] };
}

/** What gzip puts around any content. */
const FRAME = gzipSync("").length;

const drawingsOf = ({ weights }: Glyph): Drawing[] =>
  WEIGHTS.map((weight) => weights[weight]).filter((drawing) => drawing !== undefined);

/** A drawing that is listed twice, as under two names of one icon, is bundled once. */
export function weigh(drawings: readonly Drawing[]): number {
  const text = [...new Set(drawings.map((drawing) => JSON.stringify(drawing)))].join();
  return gzipSync(text, { level: 9 }).length - FRAME;
}

function readGlyph({ set, name }: InventoryEntry): Glyph | undefined {
  try {
    return set?.read(name);
  } catch {
    // The library does not load, as without React.
  }
}

/** Reads each icon's drawings. The compiler's own plan says which of them a build keeps. */
export function measureIcons(icons: readonly InventoryEntry[], project: Project): MeasuredIcon[] {
  const readable = icons.filter(readGlyph);
  const shipped = shippedGlyphs(
    project,
    readable.map(({ set, name }) => ({ set: set!, name })),
  );
  const compiled = new Map(readable.map((icon, at) => [icon, shipped[at]]));
  return icons.map((icon) => {
    const glyph = readGlyph(icon);
    if (!glyph) return icon;
    const drawings = {
      whole: drawingsOf(glyph),
      compiled: drawingsOf(compiled.get(icon) ?? glyph),
    };
    return { ...icon, drawings };
  });
}

/** The gzipped size of some icons together. Empty if none of them can be read. */
export function costOf(icons: readonly MeasuredIcon[]): Cost {
  const read = icons.flatMap(({ drawings }) => drawings ?? []);
  if (icons.length > 0 && read.length === 0) return {};
  return {
    bytes: weigh(read.flatMap(({ whole }) => whole)),
    compiledBytes: weigh(read.flatMap(({ compiled }) => compiled)),
  };
}

export const setsOf = (icons: readonly MeasuredIcon[]): string[] => [
  ...new Set(icons.map(({ from }) => from)),
];

/** The barrels that cannot be measured. A name that a library lacks is a finding of its own. */
export const notInstalledOf = (icons: readonly MeasuredIcon[]): string[] =>
  setsOf(icons.filter(({ set, name, drawings }) => !set || (set.find(name) && !drawings)));

/** Why each of those cannot be read, where it is installed. */
export function unreadableOf(icons: readonly MeasuredIcon[]): NonNullable<Summary["unreadable"]> {
  return notInstalledOf(icons).flatMap((from) => {
    const reason = whyUnreadable(from, icons.find((icon) => icon.from === from)!.folder);
    return reason ? { from, reason } : [];
  });
}
