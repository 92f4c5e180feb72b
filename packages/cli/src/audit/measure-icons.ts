import { because, Demand, pruneGlyph } from "@iconlayer/compiler/internal";
import type { Glyph } from "@iconlayer/core";
import { WEIGHTS, type Drawing } from "@iconlayer/core/internal";
import { gzipSync } from "node:zlib";
import type { InventoryEntry } from "./icon-inventory.js";
import type { Cost } from "./report.js";
import type { WeightDemand } from "./weight-demand.js";

/** What gzip puts around any content. */
const FRAME = gzipSync("").length;

const drawingsOf = ({ weights }: Glyph): Drawing[] =>
  WEIGHTS.map((weight) => weights[weight]).filter((drawing) => drawing !== undefined);

/** A drawing that is listed twice, as under two names of one icon, is bundled once. */
function weigh(drawings: readonly Drawing[]): number {
  const text = [...new Set(drawings.map((drawing) => JSON.stringify(drawing)))].join();
  return gzipSync(text, { level: 9 }).length - FRAME;
}

/** The gzipped size of each icon's drawings and of all together: whole, and as the compiler cuts them. */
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
    const wanted = new Demand();
    for (const weight of WEIGHTS) if (asked.has(weight)) wanted.add(weight, because("audit"));
    const kept = asks.some(({ escapes }) => escapes) ? glyph : pruneGlyph(glyph, wanted, {}).glyph;
    return { whole: drawingsOf(glyph), kept: drawingsOf(kept) };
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
