import type { Glyph } from "@iconlayer/core";
import type { DrawingSteps } from "../system/define-system.js";
import { fullSteps, type ReadingOptions } from "./steps.js";

function isAsyncFunction(source: unknown): boolean {
  return Object.prototype.toString.call(source) === "[object AsyncFunction]";
}

function unread(component: unknown): Glyph {
  return { iconlayer: 1, weights: { regular: [component as string, {}] } };
}

/**
 * The full runtime for code that may run as a Server Component. It leaves async components unread,
 * because calling one to look inside would start its work twice.
 */
export function staticSteps(options?: ReadingOptions): DrawingSteps {
  const steps = fullSteps(options);
  return {
    ...steps,
    toGlyph: (source) =>
      typeof source === "function" && isAsyncFunction(source)
        ? unread(source)
        : steps.toGlyph(source),
  };
}
