import { createIcon } from "../draw/create-icon.js";
import type { IconType } from "../draw/types.js";
import { useProviders } from "../theme/context.js";
import { compiledSteps } from "./steps.js";

export const StatefulIcon: IconType = createIcon({ ...compiledSteps, useTheme: useProviders });
