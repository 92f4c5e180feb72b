import type { IconType } from "../draw/types.js";
import { createClientIcon } from "./create-client-icon.js";
import { pickDrawn } from "./pick-drawn.js";

/** Draws an icon under the theme, with the nearest drawn weight for one that it lacks. */
export const Icon: IconType = /* @__PURE__ */ createClientIcon(pickDrawn);
