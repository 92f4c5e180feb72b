import { staticSteps } from "../full/static-steps.js";
import { createStaticSystem } from "../system/create-static-system.js";
import type { CreateStaticIconSystem } from "../system/types.js";

export { iconWeights } from "@iconlayer/core";
export { Icon } from "../full/static-icon.js";
export { defineIcon } from "../read/define-icon.js";
export type * from "./public-types.js";

/** Declares a team's icons and tokens once. Its `Icon` reads no provider and needs no client code. */
export const createIconSystem: CreateStaticIconSystem = (options) =>
  createStaticSystem(options, staticSteps(options));
