import { createStaticIcon } from "../draw/create-static-icon.js";
import type { IconType } from "../draw/types.js";
import { staticSteps } from "./static-steps.js";

/** Draws an icon from its props alone: no provider reaches it, and it needs no client code. */
export const Icon: IconType = createStaticIcon({ ...staticSteps(), useTheme: () => ({}) });
