import { readViewBox } from "@iconlayer/core/internal";

/** Puts a drawing where it would stand alone in a square box, in the units of another `viewBox`. */
export function fitTransform(viewBox: unknown, outerViewBox: unknown): string | undefined {
  const inner = readViewBox(viewBox);
  const outer = readViewBox(outerViewBox);
  if (!inner || !outer) return undefined;
  const scale = Math.max(outer.width, outer.height) / Math.max(inner.width, inner.height);
  const x = outer.centreX - inner.centreX * scale;
  const y = outer.centreY - inner.centreY * scale;
  return `translate(${x} ${y}) scale(${scale})`;
}
