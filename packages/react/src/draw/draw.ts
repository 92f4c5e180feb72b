import type { Glyph } from "@iconlayer/core";
import { resolveWeight, rootAttributes, type Settings } from "@iconlayer/core/internal";
import {
  createElement,
  Fragment,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from "react";
import { jsx } from "react/jsx-runtime";
import { buildDrawing } from "./build-drawing.js";
import type { IconRequest } from "./steps.js";

function prepend(first: ReactNode, content: ReactNode): ReactNode {
  return first ? createElement(Fragment, null, first, content) : content;
}

/** Draws a glyph under the theme. Throws if its drawing is missing or damaged. */
export function draw(glyph: Glyph, settings: Settings, request: IconRequest): ReactElement {
  const { steps, props } = request;
  const { title, children, states, directional = glyph.directional } = settings;
  const drawing = steps.pickDrawing(glyph, resolveWeight(settings), props);
  if (!drawing) throw new TypeError("The glyph has no drawing.");

  const resting = buildDrawing(drawing, settings, request);
  const isSvg = resting.type === "svg";
  const attributes = rootAttributes(resting.props, settings, props);

  const shapes =
    states && steps.drawStates
      ? steps.drawStates(glyph, resting, attributes, settings, request)
      : resting.props.children;
  let content = prepend(children as ReactNode, shapes);
  if (steps.drawTurns) {
    // A component's shapes are out of reach, whatever `viewBox` it is given.
    const viewBox = isSvg && attributes.viewBox;
    content = steps.drawTurns(content, attributes, settings, directional, viewBox);
  }
  content = prepend(title && createElement("title", null, title), content);
  if (content) attributes.children = content;

  // Unlike createElement, jsx does not copy the props.
  if (isSvg) return jsx("svg", attributes);
  const Component = resting.type as ElementType;
  const element = jsx(
    Component,
    steps.componentProps?.(attributes, settings, Component) ?? attributes,
  );
  return steps.Guard ? jsx(steps.Guard, { icon: element }) : element;
}
