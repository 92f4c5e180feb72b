// The root entry without derivation.
import { liteSteps } from "../icon/lite-steps.js";
import { createClientSystem } from "../system/create-client-system.js";
import type { CreateIconSystem } from "../system/types.js";

export { iconWeights } from "@iconlayer/core";
export { Icon } from "../icon/lite-icon.js";
export { defineIcon } from "../read/define-icon.js";
export { IconProvider } from "../theme/icon-provider.js";
export { useIconTheme } from "../theme/use-icon-theme.js";
export type * from "./public-types.js";

/** Declares a team's icons and tokens once, and returns components typed to exactly those. */
export const createIconSystem: CreateIconSystem = (options) =>
  createClientSystem(options, liteSteps);
