import { Guard } from "../draw/guard.js";
import { pickDrawing } from "@iconlayer/core/internal";
import { useProviders } from "../theme/context.js";
import { createIcon } from "../draw/create-icon.js";
import { toGlyph } from "../read/to-glyph.js";
import type { IconType } from "../draw/types.js";

/** Draws an icon from any supported library, a glyph or an SVG component, under the theme. */
export const Icon: IconType = /* @__PURE__ */ createIcon(useProviders, toGlyph, pickDrawing, Guard);
