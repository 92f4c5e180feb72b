import { Guard } from "./guard.js";
import { pickDrawing } from "@iconlayer/core/internal";
import { useProviders } from "./context.js";
import { createIcon } from "./create-icon.js";
import { toGlyph } from "./to-glyph.js";
import type { IconType } from "./types.js";

/** Draws an icon from any supported library, a glyph or an SVG component, under the theme. */
export const Icon: IconType = /* @__PURE__ */ createIcon(useProviders, toGlyph, pickDrawing, Guard);
