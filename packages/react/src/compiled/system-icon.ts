import { createIcon } from "../draw/create-icon.js";
import type { IconType } from "../draw/types.js";
import { useSentTheme } from "../system/use-system-theme.js";
import { compiledSteps } from "./steps.js";

/** The client half of a system's `Icon` in a Server Component. */
export const SystemIcon: IconType = createIcon({ ...compiledSteps, useTheme: useSentTheme });
