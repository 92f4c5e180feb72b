import type { IconType } from "../draw/types.js";
import { createStaticIcon } from "../icon/create-static-icon.js";
import { fullSteps } from "../icon/full-steps.js";
import { defineSystem } from "../system/define-system.js";
import type { CreateStaticIconSystem } from "../system/types.js";

export { iconWeights } from "@iconlayer/core";
export { defineIcon } from "../read/define-icon.js";
export type * from "./public-types.js";

/** Draws an icon from its props alone: no provider reaches it, and it needs no client code. */
export const Icon: IconType = /* @__PURE__ */ createStaticIcon(fullSteps);

/** Declares a team's icons and tokens once. Its `Icon` reads no provider and needs no client code. */
export const createIconSystem: CreateStaticIconSystem = (options) =>
  defineSystem(options, (system) => ({ Icon: createStaticIcon(fullSteps, system) }));
