import { Plan, shippedGlyph } from "@iconlayer/compiler/internal";
import type { Glyph } from "@iconlayer/core";
import { openIconSet, type SourceScan } from "@iconlayer/scan";
import { once } from "node:events";
import { Worker } from "node:worker_threads";

/** An icon, by its set and a folder from which that is imported. */
export interface IconQuestion {
  specifier: string;
  folder: string;
  name: string;
}

/** What the thread needs to find the same files. */
export interface PlannerData {
  dir: string;
  exclude: string[] | undefined;
}

/** Gives each icon as a build would ship it. Ask once, after the scan has run. */
export type Planner = (icons: IconQuestion[]) => Promise<(Glyph | undefined)[]>;

/** With fewer files, a second thread takes longer to start than it saves. */
const FILES_FOR_A_THREAD = 1500;

export function shippedGlyphs(plan: Plan, icons: IconQuestion[]): (Glyph | undefined)[] {
  return icons.map(({ specifier, folder, name }) => {
    const set = openIconSet(specifier, folder);
    return set && shippedGlyph(plan, set, name);
  });
}

/** The compiler's plan parses files a second time, so in a large project it runs beside the audit. */
export function startPlanner(scan: SourceScan, workerData: PlannerData): Planner {
  if (scan.paths.length < FILES_FOR_A_THREAD) {
    return (icons) =>
      Promise.resolve(icons.length > 0 ? shippedGlyphs(new Plan(scan.project, {}), icons) : []);
  }
  const worker = new Worker(new URL("planner-thread.js", import.meta.url), { workerData });
  // Until it is asked, it must not outlive an audit that fails.
  worker.unref();
  return async (icons) => {
    worker.ref();
    worker.postMessage(icons);
    const [glyphs] = await once(worker, "message");
    await worker.terminate();
    return glyphs;
  };
}
