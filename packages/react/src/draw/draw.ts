import type { Glyph } from "@iconlayer/core";
import { rootAttributes, type Settings } from "@iconlayer/core/internal";
import type { ElementType, ReactElement, ReactNode } from "react";
import { marks, states, turns } from "../iconlayer-parts.js";
import { createElement, Fragment, jsx } from "../react-api.js";
import { buildDrawing } from "./build-drawing.js";
import type { IconRequest } from "./steps.js";

function prepend(first: ReactNode, content: ReactNode): ReactNode {
  return first ? createElement(Fragment, null, first, content) : content;
}

/** Draws a glyph under the theme. Throws if its drawing is missing or damaged. */
export function draw(glyph: Glyph, settings: Settings, request: IconRequest): ReactElement {
  const { steps, props } = request;
  // A missing drawing throws as it is built, as a damaged one does.
  const drawing = steps.drawingFor(glyph, settings, request)!;
  let resting = buildDrawing(drawing, settings, request);
  if (marks) resting = marks.enclose(resting, settings, request);
  const attributes = rootAttributes(resting.props, settings, props);
  const frame = { glyph, settings, drawing, resting, attributes };

  const shapes = states ? states(frame, request) : undefined;
  let content = prepend(settings.children as ReactNode, shapes ?? resting.props.children);
  if (turns) content = turns(frame, content, request);
  if (marks) content = marks.draw(frame, content, request);
  content = prepend(settings.title && createElement("title", null, settings.title), content);
  if (content) attributes.children = content;

  const root = resting.type as ElementType;
  if (root !== "svg" && steps.drawComponent)
    return steps.drawComponent(root, attributes, settings, glyph);
  // Unlike createElement, jsx does not copy the props.
  return jsx(root, attributes);
}
