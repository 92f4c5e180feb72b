import { warn, type Settings } from "@iconlayer/core/internal";
import type { ReactElement } from "react";
import { createElement } from "../../react-api.js";
import { buildDrawing } from "../build-drawing.js";
import { fitTransform } from "../fit-transform.js";
import type { IconRequest } from "../steps.js";

export interface Badge {
  /** Keeps all but the upper right corner. It runs on to the edges, and so leaves no sliver there. */
  cut: string;
  /** Moves the mark, whose centre is 0 0, into that corner. */
  transform: string;
  mark: ReactElement;
}

/** At that small size, bold strokes come nearest to those of the icon. */
const BOLD: Settings = { weight: "bold" };

/** A dot for `true`, and else the icon. */
export function drawBadge(source: unknown, request: IconRequest): Badge {
  const { steps } = request;
  const glyph = steps.toGlyph(source);
  const drawing = glyph && steps.drawingFor(glyph, BOLD, request);
  if (drawing?.[0] === "svg") {
    const { className, viewBox, ...root } = buildDrawing(drawing, BOLD, request, "badge").props;
    return {
      cut: "path('M-24-24H1V-7a6 6 0 0 0 6 6H24V24H-24z') view-box",
      transform: "translate(7 -7)",
      // Not an <svg>, which a rule such as `button svg { width: 1rem }` would reach.
      mark: createElement("g", { ...root, transform: fitTransform(viewBox, "-5 -5 10 10") }),
    };
  }
  if (process.env.NODE_ENV !== "production" && source !== true) {
    warn(
      "`badge` takes `true`, or an icon that is neither lazy nor rendered as a component, so a dot is drawn.",
    );
  }
  return {
    cut: "path('M-24-24H2V-7.5a5.5 5.5 0 0 0 5.5 5.5H24V24H-24z') view-box",
    transform: "translate(7.5 -7.5)",
    mark: createElement("circle", { r: 3.75 }),
  };
}
