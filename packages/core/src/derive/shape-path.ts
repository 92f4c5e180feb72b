/** The attributes that give a shape its geometry. Numbers may be text. */
export interface Geometry extends Partial<Record<Length, number>> {
  d?: string;
  points?: string;
}

type Length = "width" | "height" | `r${"" | Axis}` | `${"" | "c"}${Axis}` | `${Axis}${1 | 2}`;
type Axis = "x" | "y";

/**
 * Path data that follows an element closely enough to tell what it is: a rectangle loses its round
 * corners, and an ellipse is one arc that stops just short of its start.
 */
export const shapePath = (tag: string, shape: Geometry): string =>
  shape.d ??
  (shape.width
    ? `M${shape.x ?? 0} ${shape.y ?? 0}h${shape.width}v${shape.height}H${shape.x ?? 0}z`
    : (shape.r ?? shape.rx)
      ? `M${(shape.cx ?? 0) - (shape.r ?? shape.rx)!} ${shape.cy ?? 0}a${shape.r ?? shape.rx} ${shape.r ?? shape.ry} 0 1 0 0-.1`
      : `M${shape.points ?? `${shape.x1 ?? 0} ${shape.y1 ?? 0} ${shape.x2 ?? 0} ${shape.y2 ?? 0}`}${/gon/.test(tag) ? "z" : ""}`);
