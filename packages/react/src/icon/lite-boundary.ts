"use client";

// A framework sends the browser all that a boundary exports, so `/lite` has one of its own.
import type { IconType } from "../draw/types.js";
import { useSentTheme } from "../theme/use-sent-theme.js";
import { createClientIcon } from "./create-client-icon.js";
import { liteSteps } from "./lite-steps.js";

export { IconProvider } from "../theme/icon-provider.js";
export const Icon: IconType = /* @__PURE__ */ createClientIcon(liteSteps, undefined, useSentTheme);
