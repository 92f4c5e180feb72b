import { median } from "../median.js";

const WARM_UP = 8;
const ROUNDS = 45;

export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * Measures every grid once a round, in rotating order, so that drift and garbage collection hit all
 * alike. `measure` gives milliseconds by phase. A ratio is the median of each round's own ratio.
 */
export async function interleave(library, grids, measure) {
  const names = Object.keys(grids);
  const rounds = [];
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    const times = {};
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      times[name] = measure(grids[name]);
      await new Promise((resolve) => setTimeout(resolve));
    }
    if (round >= WARM_UP) rounds.push(times);
  }
  return Object.keys(rounds[0].own).flatMap((phase) =>
    ["glyph", "bare"].map((kind) => ({
      library,
      phase,
      kind,
      ratio: median(rounds.map((times) => times[kind][phase] / times.own[phase])),
      own: median(rounds.map((times) => times.own[phase])),
    })),
  );
}
