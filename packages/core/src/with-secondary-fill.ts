import { SECONDARY_COLOR, type Drawing } from "./glyph.js";
import { mapAttributes } from "./map-attributes.js";
import { rememberLatest } from "./remember-latest.js";
import type { Settings } from "./settings.js";

const restateFill = /* @__PURE__ */ rememberLatest<void, void>((drawing) =>
  mapAttributes(drawing, (own) => {
    const isLayer = own.color === `var(${SECONDARY_COLOR})`;
    const isUnderRoot = drawing.some((child) => (child as Drawing)[1] === own);
    return isLayer && isUnderRoot ? { fill: own.fill ?? "currentColor" } : undefined;
  }),
);

/**
 * Under `secondaryColor`, has a secondary layer say the fill that it would inherit. An exporter such as
 * html-to-image gives the `<svg>` its computed fill, which is the main colour and not `currentColor`.
 */
export function withSecondaryFill(drawing: Drawing, { secondaryColor }: Settings): Drawing {
  return secondaryColor && drawing[1].fill === "currentColor" ? restateFill(drawing) : drawing;
}
