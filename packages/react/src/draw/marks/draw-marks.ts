import { resolveColor, type Settings } from "@iconlayer/core/internal";
import type { ElementType, ReactElement, ReactNode } from "react";
import { createElement } from "../../react-api.js";
import type { DrawnElement } from "../build-drawing.js";
import { fitTransform } from "../fit-transform.js";
import type { IconFrame, IconRequest } from "../steps.js";
import { drawBadge } from "./draw-badge.js";
import { drawSlash, SLASH_CUT } from "./draw-slash.js";

/** Cuts and badges are measured on this grid, whatever the icon's own units. */
const GRID = "-12 -12 24 24";

/** In the markup, so that it needs no styles.css. That repeats it, for where a CSP refuses this. */
const SPIN_RULES =
  "@media (prefers-reduced-motion:no-preference){:where([data-iconlayer-spin]){animation:iconlayer-spin 1s linear infinite}}@keyframes iconlayer-spin{to{rotate:1turn}}";

function group(attributes: object, ...children: ReactNode[]): ReactElement {
  return createElement("g", attributes, ...children);
}

/** `false` counts, so that an element under the pointer is not replaced when its mark comes on. */
function mayHaveMarks({ badge, slashed, spin }: Settings): boolean {
  return (badge ?? slashed ?? spin) != null;
}

/** A component's shapes are out of reach, so under marks it is drawn inside an `<svg>` of ours. */
function enclose(
  drawn: DrawnElement,
  settings: Settings,
  { steps, instanceId }: IconRequest,
): DrawnElement {
  // A renderer of pictures takes no component inside an <svg>.
  if (drawn.type === "svg" || !mayHaveMarks(settings) || !instanceId) return drawn;
  const box = { width: 24, height: 24, pointerEvents: "none" };
  const filling = { size: 24, style: { display: "block" } };
  const icon = steps.drawComponent?.(
    drawn.type as ElementType,
    { ...drawn.props, ...box },
    filling,
  );
  return createElement<Settings>(
    "svg",
    { viewBox: "0 0 24 24" },
    createElement("foreignObject", box, icon),
  );
}

/** Cuts a slash out of an icon that is on the grid. `transform` puts the icon's units there. */
function addSlash(frame: IconFrame, icon: ReactNode, transform: string): ReactNode[] {
  if (!frame.settings.slashed) return [group({}, icon)];
  return [
    group({ clipPath: SLASH_CUT }, icon),
    group({ transform, pointerEvents: "none" }, drawSlash(frame)),
  ];
}

function addBadge(settings: Settings, icon: ReactNode[], request: IconRequest): ReactNode {
  const { dir, badgeColor } = settings;
  const badge = settings.badge ? drawBadge(settings.badge, request) : undefined;
  // One flip takes the corner along with the text, and a second rights what is inside.
  const flip = dir
    ? { transform: `scale(${dir === "rtl" ? -1 : 1} 1)` }
    : { "data-iconlayer-flip": "" };
  const paints = {
    color: badgeColor && resolveColor(settings, badgeColor),
    fill: "currentColor",
    stroke: "none",
    pointerEvents: "none",
  };
  return group(
    flip,
    // WebKit misplaces the cut of a group that has a transform.
    group({ clipPath: badge?.cut }, group(flip, ...icon)),
    badge && group({ ...paints, transform: badge.transform }, group(flip, badge.mark)),
  );
}

/**
 * Spins an icon's content, then cuts a slash and a badge out of it. The cuts are basic shapes in
 * `clip-path`, which need no id, and they lie outside the icon's flips and turns.
 */
function draw(frame: IconFrame, content: ReactNode, request: IconRequest): ReactNode {
  const { settings, attributes } = frame;
  const { badge, slashed, spin } = settings;
  const isMarked = settings.children ? mayHaveMarks(settings) : badge || slashed || spin;
  const transform = isMarked && fitTransform(attributes.viewBox, GRID);
  if (!transform) return content;
  // Corners leave the box as they turn.
  if (spin) attributes.overflow ??= "visible";

  const spun = group(
    { "data-iconlayer-spin": spin ? "" : undefined },
    group({ transform }, content),
  );
  return group(
    { transform: fitTransform(GRID, attributes.viewBox) },
    addBadge(settings, addSlash(frame, spun, transform), request),
    spin ? createElement("style", null, SPIN_RULES) : undefined,
  );
}

export const marks = { enclose, draw };
