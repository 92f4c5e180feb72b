import { Plan, shippedGlyph } from "@iconlayer/compiler/internal";
import { SourceScan } from "@iconlayer/scan";
import { parentPort, workerData } from "node:worker_threads";
import { shippedGlyphs, type IconQuestion, type PlannerData } from "./planner.js";

const { dir, exclude }: PlannerData = workerData;
const plan = new Plan(new SourceScan([dir], exclude).project, {});
// Loads the icons now, while the audit still reads.
for (const { artwork } of plan.icons.values()) {
  shippedGlyph(plan, artwork.set, artwork.name);
}
parentPort!.once("message", (icons: IconQuestion[]) => {
  parentPort!.postMessage(shippedGlyphs(plan, icons));
});
