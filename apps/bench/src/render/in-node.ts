import { renderToString } from "react-dom/server";
import { compareWarm, time, type Result } from "./interleave.js";
import { scenarios, type Grid } from "./scenarios.js";

// Measuring the bytes flattens the string, as sending it would.
const render = (grid: Grid): number => time(() => Buffer.byteLength(renderToString(grid(false))));

export function measureWarm(): Promise<Result[]> {
  return compareWarm(scenarios, (grid) => ({ server: render(grid) }));
}
