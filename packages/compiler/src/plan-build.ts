import type { Project } from "@iconlayer/scan";
import { aliasedLibraries } from "./collect/aliased-libraries.js";
import { collectUsage } from "./collect/collect-usage.js";
import type { CollectOptions } from "./collect/context.js";
import { PRODUCTION, type BuildPlan, type Mode } from "./decide/build-plan.js";
import { decide } from "./decide/decide.js";
import type { WeightOptions } from "./decide/prune-glyph.js";
import { findDemands } from "./demand/find-demands.js";

/** Gives the plan of a project for one kind of build. Default: production. */
export type Planner = (mode?: Mode) => BuildPlan;

/** Runs the stages between reading a project and writing output. Only the last depends on the build. */
export function planBuild(project: Project, options: CollectOptions & WeightOptions = {}): Planner {
  const usage = collectUsage(project, options);
  const demands = findDemands(usage);
  const { library, alias } = project.options;
  const { keptWhole } = aliasedLibraries(alias);
  return (mode = PRODUCTION) => decide(usage, demands, { ...options, library, keptWhole }, mode);
}
