import { nearestDrawing } from "@iconlayer/core/internal";
import { useProviders } from "../context.js";
import { createIcon } from "../create-icon.js";
import type { IconType } from "../types.js";
import { asGlyph } from "./as-glyph.js";

export const Icon: IconType = /* @__PURE__ */ createIcon(useProviders, asGlyph, nearestDrawing);
