import type { Attributes, DrawingChild } from "../glyph.js";
import type { Point } from "./locate.js";
import { tracePath } from "./trace-path.js";

/** One subpath or shape: its samples, then an element that draws it alone. */
export type Piece = [line: Point[], tag: string, attributes: Shape, ...children: DrawingChild[]];

/** An element's attributes. Lengths may be text, so they are never added to. */
type Shape = { -readonly [Name in keyof Attributes]: Attributes[Name] } & Partial<
  Record<"d" | "points", string> & Record<Length, number>
>;
type Length = "width" | "height" | `r${"" | Axis}` | `${"" | "c"}${Axis}` | `${Axis}${1 | 2}`;
type Axis = "x" | "y";

/** Takes elements out of their groups, and splits each unfilled path into its subpaths. */
export const splitPieces = (
  elements: DrawingChild[],
  inherited: Attributes,
  step: number,
): Piece[] =>
  elements.flatMap((element) => {
    if (typeof element !== "object") return [];
    const [tag, own, ...children] = element;
    const shape: Shape = { ...inherited, ...own };
    let pen: Point = [0, 0];
    if (tag === "g") return splitPieces(children, shape, step);

    // Path data that follows the element closely enough to tell what it is: a rectangle loses its
    // round corners, and an ellipse is one arc that stops just short of its start.
    const outline =
      shape.d ??
      (shape.width
        ? `M${shape.x ?? 0} ${shape.y ?? 0}h${shape.width}v${shape.height}H${shape.x ?? 0}z`
        : (shape.r ?? shape.rx)
          ? `M${(shape.cx ?? 0) - (shape.r ?? shape.rx)!} ${shape.cy ?? 0}a${shape.r ?? shape.rx} ${shape.r ?? shape.ry} 0 1 0 0-.1`
          : `M${shape.points ?? `${shape.x1 ?? 0} ${shape.y1 ?? 0} ${shape.x2 ?? 0} ${shape.y2 ?? 0}`}${/gon/.test(tag) ? "z" : ""}`);

    // A solid path stays whole, since its subpaths are each other's holes.
    return outline.split(shape.fill === "none" ? /(?=m)/i : /$/).map((subpath): Piece => {
      // A relative subpath starts where the one before it ended.
      const d = shape.d && `M${pen}${subpath}`;
      const line = tracePath(subpath, pen, step);
      pen = line.at(-1)!;
      return [line, tag, { ...shape, d }, ...children];
    });
  });
