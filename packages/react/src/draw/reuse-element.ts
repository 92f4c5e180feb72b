import type { Settings } from "@iconlayer/core/internal";
import type { ReactElement } from "react";
import type { IconRequest } from "./steps.js";

/** The latest request for each source, of those whose element could serve another. */
const latest = /* @__PURE__ */ new WeakMap<
  object,
  { request: IconRequest; element: ReactElement }
>();

const isObject = (value: unknown): value is object => Object(value) === value;

function hasSameFields(first: Settings, second: Settings): boolean {
  if (first === second) return true;
  for (const key in first) if (first[key] !== second[key]) return false;
  for (const key in second) if (!(key in first)) return false;
  return true;
}

function asksTheSame(first: IconRequest, second: IconRequest): boolean {
  return (
    first.steps === second.steps &&
    first.ref === second.ref &&
    hasSameFields(first.props, second.props) &&
    hasSameFields(first.theme, second.theme)
  );
}

/** Keeping any other element would keep part of the app alive, or give its ids to a second icon. */
function isReusable({ props, ref, hasIds }: IconRequest, element: ReactElement): boolean {
  if (hasIds || ref || element.type !== "svg") return false;
  for (const key in props) if (key !== "icon" && isObject(props[key])) return false;
  return true;
}

/**
 * Draws an icon, unless the last one of its source had the same props and theme. A page repeats a few
 * icons many times, and on an update React skips an element that it has seen.
 */
export function reuseElement(
  request: IconRequest,
  draw: (request: IconRequest) => ReactElement,
): ReactElement {
  const { source } = request;
  const known = latest.get(source as object);
  if (known && asksTheSame(known.request, request)) return known.element;
  const element = draw(request);
  if (isObject(source) && isReusable(request, element)) latest.set(source, { request, element });
  return element;
}
