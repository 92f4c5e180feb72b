import type { IconType } from "../draw/types.js";
import { createClientIcon } from "./create-client-icon.js";
import { fullSteps } from "./full-steps.js";

/** Draws an icon from any supported library, a glyph or an SVG component, under the theme. */
export const Icon: IconType = /* @__PURE__ */ createClientIcon(fullSteps);
