// The compiled twin of static.ts. Not public API.
import { compiledSteps } from "../compiled/steps.js";
import { createStaticSystem } from "../system/create-static-system.js";
import type { CreateStaticIconSystem } from "../system/types.js";

export { iconWeights } from "@iconlayer/core";
export { Icon } from "../compiled/static-icon.js";
export { defineIcon } from "../read/define-icon.js";
export type * from "./public-types.js";

export const createIconSystem: CreateStaticIconSystem = (options) =>
  createStaticSystem(options, compiledSteps);
