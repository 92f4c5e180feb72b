import { createStaticIcon } from "../draw/create-static-icon.js";
import type { IconType } from "../draw/types.js";
import { compiledSteps } from "./steps.js";

export const Icon: IconType = createStaticIcon({ ...compiledSteps, useTheme: () => ({}) });
