import { unread } from "../read/to-glyph.js";
import type { DrawingSteps } from "../system/define-system.js";
import { fullSteps, type ReadingOptions } from "./steps.js";

function isAsyncFunction(source: unknown): boolean {
  return Object.prototype.toString.call(source) === "[object AsyncFunction]";
}

/**
 * The full runtime for code that may run as a Server Component. It leaves async components unread,
 * because calling one to look inside would start its work twice.
 */
export function staticSteps(options?: ReadingOptions): DrawingSteps {
  const steps = fullSteps(options);
  return {
    ...steps,
    toGlyph: (source, className) =>
      typeof source === "function" && isAsyncFunction(source)
        ? unread(source)
        : steps.toGlyph(source, className),
  };
}
