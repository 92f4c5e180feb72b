import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { compareWarm, time, type Result, type Times } from "./interleave.js";
import { scenarios, UPDATED_SIZE, type Grid, type Kind, type Scenario } from "./scenarios.js";

function mountAndUpdate(grid: Grid): Times {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  const render = (isUpdate: boolean): number =>
    time(() => flushSync(() => root.render(grid(isUpdate))));
  const times = { mount: render(false), update: render(true) };
  const drawn = container.querySelectorAll(`svg[width="${UPDATED_SIZE}"]:not(:empty)`).length;
  if (drawn === 0 || drawn !== container.firstElementChild?.children.length) {
    throw new Error(`Only ${drawn} icons were drawn.`);
  }
  root.unmount();
  container.remove();
  return times;
}

export function measureWarm(): Promise<Result[]> {
  return compareWarm(scenarios, mountAndUpdate);
}

export const everydayScenarios: Pick<Scenario, "library" | "page">[] = scenarios
  .filter(({ page }) => page !== "varied")
  .map(({ library, page }) => ({ library, page }));

/** The first mount in a new page, which includes reading each icon and deriving its weight. */
export function measureCold(library: string, page: string, kind: Kind): Times {
  const scenario = scenarios.find((each) => each.library === library && each.page === page)!;
  const start = performance.now();
  const grid = scenario.createGrid(kind);
  const prepared = performance.now() - start;
  return { "cold mount": prepared + mountAndUpdate(grid).mount! };
}
