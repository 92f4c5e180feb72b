import { everyday } from "./everyday.js";
import type { Times } from "./interleave.js";
import { mountAndUpdate } from "./mount-and-update.js";
import type { Kind, Scenario } from "./scenarios.js";

export const everydayScenarios: Pick<Scenario, "library" | "page">[] = everyday.map(
  ({ library, page }) => ({ library, page }),
);

/** The first mount in a new page, which includes reading each icon and deriving its weight. */
export function measureCold(library: string, page: string, kind: Kind): Times {
  const scenario = everyday.find((each) => each.library === library && each.page === page)!;
  const start = performance.now();
  const grid = scenario.createGrid(kind);
  const prepared = performance.now() - start;
  return { "cold mount": prepared + mountAndUpdate(grid).mount! };
}
