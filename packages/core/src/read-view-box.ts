export interface ViewBox {
  x: number;
  y: number;
  centreX: number;
  centreY: number;
  width: number;
  height: number;
}

/** Measures a `viewBox` attribute. Undefined unless it holds four numbers. */
export function readViewBox(viewBox: unknown): ViewBox | undefined {
  const numbers = String(viewBox)
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const [x = NaN, y = NaN, width = NaN, height = NaN] = numbers;
  if (!Number.isFinite(x + y + width + height)) return undefined;
  return { x, y, centreX: x + width / 2, centreY: y + height / 2, width, height };
}
