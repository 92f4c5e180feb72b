import { median } from "../median.js";
import type { Grid, Kind, Page, Scenario } from "./scenarios.js";

const WARM_UP = 8;
const ROUNDS = 45;

export const KINDS: readonly Kind[] = ["own", "glyph", "bare"];

/** Milliseconds, by phase. */
export type Times = Record<string, number>;

export interface Result {
  library: string;
  page: Page;
  phase: string;
  kind: Kind;
  /** Our time over the library's. */
  ratio: number;
  /** The library's time, in milliseconds. */
  own: number;
}

export function time(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * Measures every kind once a round, in rotating order, so that drift and garbage collection hit all
 * alike. A ratio is the median of each round's own ratio.
 */
export async function compare(
  { library, page }: Pick<Scenario, "library" | "page">,
  measure: (kind: Kind) => Times | Promise<Times>,
  { warmUp, rounds }: { warmUp: number; rounds: number },
): Promise<Result[]> {
  const times: Record<Kind, Times[]> = { own: [], glyph: [], bare: [] };
  for (let round = 0; round < warmUp + rounds; round++) {
    for (let turn = 0; turn < KINDS.length; turn++) {
      const kind = KINDS[(round + turn) % KINDS.length]!;
      const measured = await measure(kind);
      if (round >= warmUp) times[kind].push(measured);
      await new Promise((resolve) => setTimeout(resolve));
    }
  }
  return Object.keys(times.own[0]!).flatMap((phase) => {
    const own = times.own.map((each) => each[phase]!);
    return (["glyph", "bare"] as const).map((kind) => {
      const ratio = median(times[kind].map((each, round) => each[phase]! / own[round]!));
      return { library, page, phase, kind, ratio, own: median(own) };
    });
  });
}

/** Compares the kinds in each scenario, once every icon has been read and the code has run before. */
export async function compareWarm(
  scenarios: Scenario[],
  measure: (grid: Grid) => Times,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const scenario of scenarios) {
    const grids = new Map(KINDS.map((kind) => [kind, scenario.createGrid(kind)]));
    const measureKind = (kind: Kind): Times => measure(grids.get(kind)!);
    results.push(...(await compare(scenario, measureKind, { warmUp: WARM_UP, rounds: ROUNDS })));
  }
  return results;
}
