import { lookUp, orient } from "@iconlayer/core/internal";
import type { ReactNode } from "react";
import { createElement } from "../react-api.js";
import type { IconFrame, IconRequest } from "./steps.js";

/** Flips and rotates an icon's content about the centre of its `viewBox`, or without one its root. */
export function drawTurns(
  { glyph, settings, resting, attributes }: IconFrame,
  content: ReactNode,
  { name }: IconRequest,
): ReactNode {
  const { directional = glyph.directional ?? lookUp(settings.directions, name) } = settings;
  // A component's shapes are out of reach, whatever `viewBox` it is given.
  const viewBox = resting.type === "svg" && attributes.viewBox;
  let turned = content;
  for (const group of orient(attributes, settings, directional, viewBox)) {
    turned = createElement("g", group, turned);
  }
  return turned;
}
