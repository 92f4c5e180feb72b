// Rasterisers, mail clients and design tools know neither var() nor the CSS `scale` and `rotate`
// properties, so what an icon leaves to CSS is worked out here.
import { mapValues, type Attributes, type Drawing, type Style } from "@iconlayer/core/internal";

const SECONDARY = /^var\((--icon-secondary-(?:color|opacity))(?:,\s*(.*))?\)$/;

/** Replaces the secondary layer's variables with their values, or else their fallbacks. */
export function resolveVariables([tag, attributes, ...children]: Drawing, values: Style): Drawing {
  const resolve = (value: unknown): unknown => {
    if (value && typeof value === "object") return mapValues(value as Style, resolve);
    const match = typeof value === "string" && SECONDARY.exec(value);
    return match ? (values[match[1]!] ?? match[2]) : value;
  };
  return [
    tag,
    resolve(attributes) as Attributes,
    ...children.map((child) =>
      typeof child === "string" ? child : resolveVariables(child, values),
    ),
  ];
}

/** The `transform` that mirrors and rotates a drawing about its centre, if it has a `viewBox`. */
export function centredTransform(
  viewBox: unknown,
  mirrored: boolean,
  degrees = 0,
): string | undefined {
  const [x, y, width, height] = `${viewBox as string}`
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const [cx, cy] = [x! + width! / 2, y! + height! / 2];
  if (Number.isNaN(cx + cy)) return undefined;
  const steps = [
    degrees && `rotate(${degrees} ${cx} ${cy})`,
    mirrored && `matrix(-1 0 0 1 ${2 * cx} 0)`,
  ];
  return steps.filter(Boolean).join(" ") || undefined;
}
