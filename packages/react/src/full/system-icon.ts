import { pickDrawing } from "@iconlayer/core/internal";
import { createIcon } from "../draw/create-icon.js";
import type { IconType } from "../draw/types.js";
import { sentSystem, useSentTheme } from "../system/use-system-theme.js";
import { clientSteps } from "./client-steps.js";
import { pickUnderived } from "./steps.js";

/** The client half of a system's `Icon` in a Server Component. */
export const SystemIcon: IconType = createIcon({
  ...clientSteps(),
  useTheme: useSentTheme,
  pickDrawing: (glyph, weight, props) =>
    sentSystem(props).derive ? pickDrawing(glyph, weight) : pickUnderived(glyph, weight),
});
