import { renderToString } from "react-dom/server";
import { everyday } from "./everyday.js";
import { compareWarm, time, type Result } from "./interleave.js";
import type { Grid, Kind } from "./scenarios.js";
import { varied } from "./varied.js";

// Measuring the bytes flattens the string, as sending it would.
const render = (grid: Grid): number => time(() => Buffer.byteLength(renderToString(grid(false))));

export function measureWarm(): Promise<Result[]> {
  return compareWarm([...varied, ...everyday], (grid) => ({ server: render(grid) }));
}

/**
 * Phosphor's everyday page at other lengths. React keeps a page's pieces of text in one array, and
 * where our one more attribute makes that array grow once more than the library's, the ratio jumps.
 */
export function measureLengths(counts: number[]): Promise<Result[]> {
  const scenario = everyday.find(({ library }) => library === "Phosphor")!;
  const lengths = counts.map((count) => ({
    ...scenario,
    createGrid: (kind: Kind) => scenario.createGrid(kind, count),
  }));
  return compareWarm(lengths, (grid) => ({ server: render(grid) }));
}
