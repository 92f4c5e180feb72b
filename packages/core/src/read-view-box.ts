export interface ViewBox {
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
  if (Number.isNaN(x + y + width + height)) return undefined;
  return { centreX: x + width / 2, centreY: y + height / 2, width, height };
}
