import type { Paint } from "./read-paint.js";

/** Out of 255 in each channel. Between two greys, this is about the least that the eye can see. */
const MAX_UNSEEN_DIFFERENCE = 6;

/** Enough to show why a file kept its colours. A bound keeps the time linear. */
const MAX_LISTED = 4;

function looksSame(first: Paint, second: Paint): boolean {
  const other = second.rgb;
  if (!first.rgb || !other) return first.opaque === second.opaque;
  return first.rgb.every((value, at) => Math.abs(value - other[at]!) <= MAX_UNSEEN_DIFFERENCE);
}

/** The first few colours that the eye can tell apart, whatever their alpha. */
export function distinctColors(colors: Paint[]): Paint[] {
  const distinct: Paint[] = [];
  for (const color of colors) {
    if (distinct.length === MAX_LISTED) break;
    if (!distinct.some((known) => looksSame(known, color))) distinct.push(color);
  }
  return distinct;
}
