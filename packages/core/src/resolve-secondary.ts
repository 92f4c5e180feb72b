import type { Style } from "./settings.js";

const SECONDARY_VARIABLE = /^var\((--icon-secondary-(?:color|opacity))(?:,\s*(.*))?\)$/;

/**
 * For renderers that know no `var()`: a secondary layer's variable as its value in `variables`, else
 * as its fallback, else undefined. Any other value is returned as it is.
 */
export function resolveSecondary(value: unknown, variables: Style): unknown {
  const [, name, fallback] = (typeof value === "string" && SECONDARY_VARIABLE.exec(value)) || [];
  return name ? (variables[name] ?? fallback) : value;
}
