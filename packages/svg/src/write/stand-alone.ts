import { mapValues, resolveSecondary } from "@iconlayer/core/internal";
import type { Attributes, Drawing, Style } from "@iconlayer/core/internal";
import { SVG_NAMESPACE } from "./names.js";

const XLINK_NAMESPACE = "http://www.w3.org/1999/xlink";

function usesXlink([, attributes, ...children]: Drawing): boolean {
  return (
    Object.keys(attributes).some((name) => name.startsWith("xlink")) ||
    children.some((child) => typeof child !== "string" && usesXlink(child))
  );
}

/** Replaces the secondary layer's variables with their values, or else their fallbacks. */
function resolveVariables([tag, attributes, ...children]: Drawing, values: Style): Drawing {
  const resolve = (value: unknown): unknown =>
    value && typeof value === "object"
      ? mapValues(value as Style, resolve)
      : resolveSecondary(value, values);
  return [
    tag,
    mapValues(attributes, resolve) as Attributes,
    ...children.map((child) =>
      typeof child === "string" ? child : resolveVariables(child, values),
    ),
  ];
}

/**
 * A drawn icon as a file needs it: with its namespaces, and without the secondary layer's variables,
 * since rasterisers, mail clients and design tools know no `var()`.
 */
export function standAlone(drawing: Drawing): Drawing {
  const [tag, { style, ...attributes }, ...children] = drawing;
  const values = typeof style === "object" ? style : {};
  const kept = mapValues(values, (value, name) =>
    name.startsWith("--icon-secondary-") ? undefined : value,
  );
  const root = {
    xmlns: SVG_NAMESPACE,
    ...(usesXlink(drawing) && { xmlnsXlink: XLINK_NAMESPACE }),
    ...attributes,
    ...(Object.keys(kept).length > 0 && { style: kept }),
  };
  return resolveVariables([tag, root, ...children], values);
}
