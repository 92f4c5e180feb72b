import { createIcon } from "../draw/create-icon.js";
import type { IconType } from "../draw/types.js";
import { useProviders } from "../theme/context.js";
import { clientSteps } from "./client-steps.js";

/** Draws an icon from any supported library, a glyph or an SVG component, under the theme. */
export const Icon: IconType = createIcon({ ...clientSteps(), useTheme: useProviders });
