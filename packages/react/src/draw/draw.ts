import type { Glyph } from "@iconlayer/core";
import { orient, resolveWeight, rootAttributes } from "@iconlayer/core/internal";
import type { Settings } from "@iconlayer/core/internal";
import {
  createElement,
  Fragment,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from "react";
import { jsx } from "react/jsx-runtime";
import { buildDrawing } from "./build-drawing.js";
import type { IconRender } from "./steps.js";

/** The icon's own children are drawn under its shapes. */
function underShapes(children: unknown, shapes: ReactNode): ReactNode {
  return children ? createElement(Fragment, null, children as ReactNode, shapes) : shapes;
}

/** Draws a glyph under the theme. Throws if its drawing is missing or damaged. */
export function draw(glyph: Glyph, icon: IconRender): ReactElement {
  const { steps, props, settings, instanceId } = icon;
  const { title, states, directional = glyph.directional } = settings;
  const drawing = steps.pickDrawing(glyph, resolveWeight(settings), props);
  if (!drawing) throw new TypeError("The glyph has no drawing.");

  const resting = buildDrawing(drawing, settings, instanceId);
  const isSvg = resting.type === "svg";
  const attributes = rootAttributes(resting.props, settings, props);
  const shapes =
    states && steps.drawStates ? steps.drawStates(glyph, resting, icon) : resting.props.children;

  let content = underShapes(settings.children, shapes);
  // A component's shapes are out of reach, whatever `viewBox` it is given.
  for (const group of orient(attributes, settings, directional, isSvg && attributes.viewBox)) {
    content = createElement("g", group, content);
  }
  if (title) content = createElement(Fragment, null, createElement("title", null, title), content);
  if (content) attributes.children = content;

  // Unlike createElement, jsx does not copy the props.
  if (isSvg) return jsx("svg", attributes);
  return drawComponent(resting.type as ElementType, attributes, icon);
}

function drawComponent(
  Component: ElementType,
  attributes: Settings,
  { steps, settings }: IconRender,
): ReactElement {
  const { componentProps, Guard } = steps;
  const icon = jsx(Component, componentProps?.(attributes, settings, Component) ?? attributes);
  return Guard ? jsx(Guard, { icon }) : icon;
}
