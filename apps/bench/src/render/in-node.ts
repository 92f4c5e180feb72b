import { renderToString } from "react-dom/server";
import { interleave, time } from "./interleave.js";
import { scenarios } from "./scenarios.js";

export async function measure() {
  const results = [];
  for (const { library, grids } of scenarios) {
    // Measuring the bytes flattens the string, as sending it would.
    const render = (grid) => ({
      server: time(() => Buffer.byteLength(renderToString(grid(24, "teal")))),
    });
    results.push(...(await interleave(library, grids, render)));
  }
  return results;
}
