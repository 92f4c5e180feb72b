"use client";

// What the Server Components of the root entry render.
import type { IconType } from "../draw/types.js";
import { useSentTheme } from "../theme/use-sent-theme.js";
import { createClientIcon } from "./create-client-icon.js";
import { fullSteps } from "./full-steps.js";

export { IconProvider } from "../theme/icon-provider.js";
export const Icon: IconType = /* @__PURE__ */ createClientIcon(fullSteps, undefined, useSentTheme);
