import { mapValues, STATES, warn } from "@iconlayer/core/internal";
import type { ReactNode } from "react";
import { createElement, Fragment } from "../react-api.js";
import { buildDrawing } from "./build-drawing.js";
import { stateAttributes } from "./state-attributes.js";
import { paintOf, switchPaints } from "./switch-paints.js";
import type { IconFrame, IconRequest } from "./steps.js";

/**
 * The shapes of an icon with `states`: a hidden group for each state, in the order in which they win,
 * and then the resting one. styles.css shows one of them, by the state of the icon's control.
 * The `<svg>` gains the paints that change with it. Undefined for an icon that does not switch.
 */
export function drawStates(frame: IconFrame, request: IconRequest): ReactNode {
  const { glyph, settings, resting, attributes } = frame;
  const { states } = settings;
  if (!states) return undefined;
  const { drawingFor } = request.steps;
  const layers = STATES.flatMap((state) => {
    const variant = states[state];
    if (!variant) return [];
    const drawing = drawingFor(glyph, { ...settings, variant, weight: undefined }, request);
    return drawing ? [{ state, drawing }] : [];
  });
  if (layers.every(({ drawing }) => drawing === frame.drawing)) return undefined;

  if (resting.type !== "svg" || layers.some(({ drawing: [tag] }) => tag !== "svg")) {
    if (process.env.NODE_ENV !== "production") {
      warn(
        "`states` cannot switch an icon that is rendered as a component, such as one that calls a hook, so its resting variant is drawn. Set `variant` from the state instead.",
      );
    }
    return undefined;
  }

  // Two states may have one drawing, and a hidden copy's gradients would not paint the other.
  const roots = layers.map(({ state, drawing }) => ({
    state,
    drawing,
    root: buildDrawing(drawing, settings, request, state).props,
  }));
  const paints = switchPaints(roots, resting.props, settings);
  Object.assign(attributes, paints);

  // An exporter such as html-to-image copies the paints of the state, but not the sheet that shows it.
  const restingPaints = mapValues(paints, (_, paint) => paintOf(resting.props, paint));

  frame.inEachState = (draw) => {
    const groups = roots.map(({ state, root, drawing }) => {
      const { opacity, ...own } = stateAttributes(root, resting.props, { ...settings, ...paints });
      const group = { ...own, "data-iconlayer-state": state, display: "none" };
      const content = draw(root, drawing);
      // styles.css fades the outer group by its opacity.
      return createElement(
        "g",
        group,
        opacity ? createElement("g", { opacity }, content) : content,
      );
    });
    const group = { ...restingPaints, "data-iconlayer-state": "rest" };
    const rest = createElement("g", group, draw(resting.props, frame.drawing));
    return createElement(Fragment, null, ...groups, rest);
  };
  return frame.inEachState((root) => root.children as ReactNode);
}
