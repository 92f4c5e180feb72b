import { nearestDrawing } from "@iconlayer/core/internal";
import { createIcon } from "../draw/create-icon.js";
import { drawDeferred } from "../draw/draw-deferred.js";
import { drawTurns } from "../draw/draw-turns.js";
import { scopeDrawing } from "../draw/scope-drawing.js";
import type { IconType } from "../draw/types.js";
import { useProviders } from "../theme/context.js";
import { openSteps } from "./open-steps.js";

export const Icon: IconType = createIcon({
  ...openSteps,
  useTheme: useProviders,
  pickDrawing: nearestDrawing,
  drawDeferred,
  drawTurns,
  scopeDrawing,
});
