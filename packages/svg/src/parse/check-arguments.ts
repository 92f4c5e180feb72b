import { WEIGHTS } from "@iconlayer/core/internal";

/** Throws at a call that the types rule out, for callers who have no types. */
export function checkArguments(input: unknown, color: string, weight: string): void {
  if (typeof input !== "string" && (input as ArrayBuffer | undefined)?.byteLength === undefined) {
    throw new TypeError(
      "parseSvg takes the file's text or bytes. Read the file or response first.",
    );
  }
  if (!["auto", "keep", "current"].includes(color)) {
    throw new TypeError(`parseSvg: color is "${color}". Use auto, keep or current.`);
  }
  if (!(WEIGHTS as readonly string[]).includes(weight)) {
    throw new TypeError(`parseSvg: weight is "${weight}". Use ${WEIGHTS.join(", ")}.`);
  }
}
