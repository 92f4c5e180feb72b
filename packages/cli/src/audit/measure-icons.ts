import type { Glyph } from "@iconlayer/core";
import { nearestDrawing, WEIGHTS, type Drawing } from "@iconlayer/core/internal";
import { gzipSync } from "node:zlib";
import type { InventoryEntry } from "./icon-inventory.js";
import type { Cost } from "./report.js";
import type { WeightDemand } from "./weight-demand.js";

/** What gzip puts around any content. */
const FRAME = gzipSync("").length;

/** A drawing that is listed twice, as under two names of one icon, is bundled once. */
function weigh(drawings: readonly Drawing[]): number {
  const text = [...new Set(drawings.map((drawing) => JSON.stringify(drawing)))].join();
  return gzipSync(text, { level: 9 }).length - FRAME;
}

/** The gzipped size of each icon's drawings and of all together: whole, and cut to the weights in use. */
export function measureIcons(
  icons: readonly InventoryEntry[],
  demand: WeightDemand,
): { costs: Cost[]; total: Cost } {
  const parts = icons.map(({ set, name, asks }) => {
    let glyph: Glyph | undefined;
    try {
      glyph = set?.read(name);
    } catch {
      // The library does not load, as without React.
    }
    if (!glyph) return undefined;
    const asked = demand.weightsFor(asks);
    const wanted = WEIGHTS.filter(
      (weight) => asked.has(weight) || (asked.size === 0 && weight === "regular"),
    );
    const drawingsFor = (weights: typeof WEIGHTS): Drawing[] =>
      weights.map((weight) => nearestDrawing(glyph, weight)!);
    return { whole: drawingsFor(WEIGHTS), kept: drawingsFor(wanted) };
  });
  const costOf = (each: typeof parts): Cost => ({
    bytes: weigh(each.flatMap((part) => part?.whole ?? [])),
    compiledBytes: weigh(each.flatMap((part) => part?.kept ?? [])),
  });
  return {
    costs: parts.map((part) => (part ? costOf([part]) : {})),
    total: parts.length === 0 || parts.some(Boolean) ? costOf(parts) : {},
  };
}
