import type { Glyph } from "@iconlayer/core";
import { WEIGHTS, type Drawing } from "@iconlayer/core/internal";
import { gzipSync } from "node:zlib";
import type { InventoryEntry } from "./icon-inventory.js";
import type { Planner } from "./planner.js";
import type { Cost } from "./report.js";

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
export async function measureIcons(
  icons: readonly InventoryEntry[],
  planner: Planner,
): Promise<MeasuredIcon[]> {
  const readable = icons.filter(readGlyph);
  const shipped = await planner(
    readable.map(({ set, folder, name }) => ({ specifier: set!.specifier, folder, name })),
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
