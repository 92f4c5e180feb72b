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
  const drawing = steps.pickDrawing(glyph, resolveWeight(settings), props);
  if (!drawing) throw new TypeError("The glyph has no drawing.");
  const resting = buildDrawing(drawing, settings, request);
  const attributes = rootAttributes(resting.props, settings, props);
  const frame = { glyph, settings, resting, attributes };

  const shapes = steps.drawStates?.(frame, request) ?? resting.props.children;
  const unturned = prepend(settings.children as ReactNode, shapes);
  const turned = steps.drawTurns?.(frame, unturned) ?? unturned;
  const content = prepend(settings.title && createElement("title", null, settings.title), turned);
  if (content) attributes.children = content;

  const root = resting.type as ElementType;
  if (root !== "svg" && steps.drawComponent) return steps.drawComponent(root, attributes, settings);
  // Unlike createElement, jsx does not copy the props.
  return jsx(root, attributes);
}
