import { nearestDrawing } from "@iconlayer/core/internal";
import { useProviders } from "../theme/context.js";
import { createIcon } from "../draw/create-icon.js";
import type { IconType } from "../draw/types.js";
import { asGlyph } from "../read/as-glyph.js";

export const Icon: IconType = /* @__PURE__ */ createIcon(useProviders, asGlyph, nearestDrawing);
