import { pickDrawing } from "@iconlayer/core/internal";
import { createIcon } from "../draw/create-icon.js";
import { toGlyph, type Reader } from "../read/to-glyph.js";
import type { IconType } from "../draw/types.js";

/** Leaves async Server Components unread: calling one to look inside would start its work twice. */
export function skipAsync(read: Reader): Reader {
  return (source) =>
    source instanceof (async () => {}).constructor
      ? { iconlayer: 1, weights: { regular: [source as string, {}] } }
      : read(source);
}

/** Draws an icon from its props alone: no provider reaches it, and it needs no client code. */
export const Icon: IconType = /* @__PURE__ */ createIcon(
  () => ({}),
  /* @__PURE__ */ skipAsync(toGlyph),
  pickDrawing,
);
