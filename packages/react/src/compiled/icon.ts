import { createIcon } from "../draw/create-icon.js";
import type { IconType } from "../draw/types.js";
import { useProviders } from "../theme/context.js";
import { statelessSteps } from "./steps.js";

export const Icon: IconType = createIcon({ ...statelessSteps, useTheme: useProviders });
