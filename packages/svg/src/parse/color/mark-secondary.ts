import { secondaryLayer } from "@iconlayer/core/internal";
import type { Values } from "../svg-element.js";
import { isShown, MAX_UNSEEN_OPACITY } from "./is-seen.js";
import type { Placement } from "./place-elements.js";
import { readOpacity } from "./read-paint.js";

/** What icon sets draw a duotone's second layer at. */
const USUAL_SECONDARY_OPACITY = 0.2;

function markValues(values: Values, isSecondary: (opacity: number) => boolean): void {
  for (const name of ["opacity", "fill-opacity", "stroke-opacity"]) {
    if (!isSecondary(readOpacity(values[name]) ?? 1)) continue;
    const { color, opacity } = secondaryLayer(values[name]);
    values[name] = String(opacity);
    // A shape with a faint fill keeps the main colour for its outline.
    const channel = name.replace("-opacity", "");
    if (values[channel] === "currentColor") {
      values[channel] = "var(--icon-secondary-color,currentColor)";
    } else values.color ??= String(color);
  }
}

/** Makes a secondary layer of all that is translucent in a known duotone, or else of what is at 20%. */
export function markSecondary(placements: Placement[], isDuotone: boolean): void {
  const isSecondary = (opacity: number): boolean =>
    isDuotone ? opacity > MAX_UNSEEN_OPACITY && opacity < 1 : opacity === USUAL_SECONDARY_OPACITY;
  for (const placement of placements) {
    if (!placement.parent || !isShown(placement)) continue;
    markValues(placement.element.attributes, isSecondary);
    markValues(placement.element.style, isSecondary);
  }
}
