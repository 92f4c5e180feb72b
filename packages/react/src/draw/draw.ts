import type { Glyph } from "@iconlayer/core";
import { rootAttributes, type Settings } from "@iconlayer/core/internal";
import {
  createElement,
  Fragment,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from "react";
import { jsx } from "react/jsx-runtime";
import { marks, states, turns } from "../iconlayer-parts.js";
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
  const built = buildDrawing(drawing, settings, request);
  const resting = marks?.enclose(built, settings, request) ?? built;
  const attributes = rootAttributes(resting.props, settings, props);
  const frame = { glyph, settings, drawing, resting, attributes };

  const shapes = states?.(frame, request) ?? resting.props.children;
  const unturned = prepend(settings.children as ReactNode, shapes);
  const turned = turns?.(frame, unturned, request) ?? unturned;
  const marked = marks?.draw(frame, turned, request) ?? turned;
  const content = prepend(settings.title && createElement("title", null, settings.title), marked);
  if (content) attributes.children = content;

  const root = resting.type as ElementType;
  if (root !== "svg" && steps.drawComponent) return steps.drawComponent(root, attributes, settings, glyph);
  // Unlike createElement, jsx does not copy the props.
  return jsx(root, attributes);
}
