import { instantiate } from "@iconlayer/core/internal";
import type { CreateElement, Drawing, Settings } from "@iconlayer/core/internal";
import type { ReactElement, ReactNode } from "react";
import { createElement } from "../react-api.js";
import type { IconRequest } from "./steps.js";

/** A drawing as React elements, before the theme has reached its root. */
export type DrawnElement = ReactElement<Settings & { children?: ReactNode }>;

/** A shape that is replaced while it is pressed would lose the click, so the `<svg>` takes it. */
const PASS_POINTER = { pointerEvents: "none" };

/** Each drawing without ids. React skips elements it has seen. */
const shared = /* @__PURE__ */ new WeakMap<Drawing, DrawnElement>();

/** A drawing's elements for one icon. They are built for it alone only if they hold ids. */
export function buildDrawing(
  drawing: Drawing,
  settings: Settings,
  request: IconRequest,
  part?: string,
): DrawnElement {
  // An <svg> that is placed in another has no box of its own to take the pointer with.
  const hasBox = settings.x == null;
  const known = hasBox && shared.get(drawing);
  if (known) return known;
  const scoped = request.steps.scopeDrawing?.(drawing, settings, request, part) ?? drawing;
  const element = instantiate(
    scoped,
    createElement as CreateElement<DrawnElement>,
    hasBox ? PASS_POINTER : {},
  );
  if (hasBox && scoped === drawing) shared.set(drawing, element);
  return element;
}
