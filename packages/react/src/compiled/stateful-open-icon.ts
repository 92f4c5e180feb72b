import { nearestDrawing } from "@iconlayer/core/internal";
import { createIcon } from "../draw/create-icon.js";
import { extraSteps } from "../draw/extra-steps.js";
import type { IconType } from "../draw/types.js";
import { useProviders } from "../theme/context.js";
import { openSteps } from "./open-steps.js";

export const StatefulIcon: IconType = createIcon({
  ...openSteps,
  useTheme: useProviders,
  pickDrawing: nearestDrawing,
  ...extraSteps,
});
