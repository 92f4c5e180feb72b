import { orient, type Settings } from "@iconlayer/core/internal";
import { createElement, type ReactNode } from "react";

/** Flips and rotates an icon's content about the centre of `viewBox`, or without one its `root`. */
export function drawTurns(
  content: ReactNode,
  root: Settings,
  settings: Settings,
  directional: boolean | undefined,
  viewBox: unknown,
): ReactNode {
  let turned = content;
  for (const group of orient(root, settings, directional, viewBox)) {
    turned = createElement("g", group, turned);
  }
  return turned;
}
