import { pickDrawing } from "@iconlayer/core/internal";
import { createIcon, type IconSteps } from "./create-icon.js";
import { forComponent } from "./for-component.js";
import { toGlyph, type Reader } from "./to-glyph.js";
import type { IconType } from "./types.js";

/** Steps that use no context and no class, neither of which a Server Component has. */
export function staticSteps(reader?: Reader): IconSteps {
  return {
    useTheme: () => ({}),
    toGlyph: (source) =>
      // Calling an async component to look inside would start its work a second time.
      source instanceof (async () => {}).constructor
        ? { iconlayer: 1, weights: { regular: [source as string, {}] } }
        : toGlyph(source, reader),
    pick: pickDrawing,
    guard: (icon, _box, settings) => forComponent(icon, settings),
  };
}

/** Draws an icon from its props alone: no provider reaches it, and it needs no client code. */
export const Icon: IconType = /* @__PURE__ */ createIcon(/* @__PURE__ */ staticSteps());
