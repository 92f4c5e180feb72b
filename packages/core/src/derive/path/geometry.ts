export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Not `Math.hypot`, which is slow, and whose last digit differs between engines. */
export const length = (x: number, y: number): number => Math.sqrt(x * x + y * y);

export const distance = (from: Point, to: Point): number => length(to.x - from.x, to.y - from.y);

/** The point that is `share` of the way from one to the other. */
export const between = (from: Point, to: Point, share: number): Point => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});

export function boxAround(points: Point[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.top = Math.min(box.top, y);
    box.right = Math.max(box.right, x);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

export const longerSide = ({ left, top, right, bottom }: Box): number =>
  Math.max(right - left, bottom - top);

/** Drops the noise that sums of decimals gather, before a number is written out. */
export const tidy = (value: number): number => Number(value.toFixed(4));

export const endsOf = (points: Point[]): [Point, Point] => [points[0]!, points.at(-1)!];

export const isNear = (point: Point, others: Point[], reach: number): boolean =>
  others.some((other) => distance(point, other) < reach);

/** The nearest of `others` that is within `reach`. */
export function nearest(point: Point, others: Point[], reach: number): Point | undefined {
  let found: Point | undefined;
  for (const other of others) {
    const gap = distance(point, other);
    if (gap < reach) [found, reach] = [other, gap];
  }
  return found;
}

export const lengthAlong = (points: Point[]): number =>
  points.slice(1).reduce((sum, point, index) => sum + distance(points[index]!, point), 0);
