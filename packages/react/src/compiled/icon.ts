import { nearestDrawing } from "@iconlayer/core/internal";
import { createIcon } from "../draw/create-icon.js";
import type { IconType } from "../draw/types.js";
import { asGlyph } from "../read/as-glyph.js";
import { useProviders } from "../theme/context.js";

/** For an app that the compiler has found to need none of the extra steps. */
export const Icon: IconType = createIcon({
  useTheme: useProviders,
  toGlyph: asGlyph,
  pickDrawing: nearestDrawing,
});
