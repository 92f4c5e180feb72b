import { createIcon, type IconSteps } from "./create-icon.js";
import type { IconType } from "./types.js";

/** Makes an `Icon` that reads no context. */
export function createStaticIcon(steps: IconSteps): IconType {
  return createIcon(steps);
}
