import { nearestDrawing } from "@iconlayer/core/internal";
import { createIcon } from "../draw/create-icon.js";
import { describeLook } from "../draw/describe-look.js";
import { drawTurns } from "../draw/draw-turns.js";
import type { IconType } from "../draw/types.js";
import { useProviders } from "../theme/context.js";
import { openSteps } from "./open-steps.js";

export const Icon: IconType = createIcon({
  ...openSteps,
  useTheme: useProviders,
  pickDrawing: nearestDrawing,
  describeLook,
  drawTurns,
});
