import type { IconType } from "../draw/types.js";
import { createClientIcon } from "./create-client-icon.js";
import { liteSteps } from "./lite-steps.js";

/** Draws an icon under the theme, with the nearest drawn weight for one that it lacks. */
export const Icon: IconType = /* @__PURE__ */ createClientIcon(liteSteps);
