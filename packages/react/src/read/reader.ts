import { plainSvg } from "@iconlayer/adapters/internal";
import { drawComponent } from "../draw/draw-component.js";
import { drawGuarded } from "../draw/draw-guarded.js";
import { attachedGlyph } from "./as-glyph.js";
import { readComponent } from "./read-component.js";
import { remembering } from "./to-glyph.js";
import { watchEdits } from "./watch-edits.js";

/** What an app's own components need: to be read if they return a plain `<svg>`, or else rendered. */
export const reader = {
  toGlyph: /* @__PURE__ */ remembering(
    (component) => attachedGlyph(component) ?? readComponent(component, [plainSvg]),
  ),
  drawComponent,
  drawGuarded,
  watchEdits: process.env.NODE_ENV === "production" ? undefined : watchEdits,
};
