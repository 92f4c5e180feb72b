import type { IconWeight } from "@iconlayer/core";
import { WEIGHTS } from "@iconlayer/core/internal";

/** Throws at a call that the types rule out, for callers who have no types. */
export function checkArguments(input: unknown, color: string, weight?: IconWeight): void {
  // Not `instanceof`, which fails for bytes from another realm.
  if (typeof input !== "string" && !("byteLength" in Object(input))) {
    throw new TypeError(
      "parseSvg takes the file's text or bytes. Read the file or response first.",
    );
  }
  if (!["auto", "keep", "current"].includes(color)) {
    throw new TypeError(`parseSvg: color is "${color}". Use auto, keep or current.`);
  }
  if (!WEIGHTS.includes(weight ?? "regular")) {
    throw new TypeError(`parseSvg: weight is "${weight}". Use ${WEIGHTS.join(", ")}.`);
  }
}
