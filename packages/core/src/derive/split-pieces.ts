import type { Attributes, DrawingChild } from "../glyph.js";
import type { Point } from "./locate.js";
import { shapePath } from "./shape-path.js";
import { tracePath } from "./trace-path.js";

/** One subpath or shape: its samples, then an element that draws it alone. */
export type Piece = [
  line: Point[],
  tag: string,
  attributes: { -readonly [Name in keyof Attributes]: Attributes[Name] },
  ...children: DrawingChild[],
];

/** Takes elements out of their groups, and splits each stroked path into its subpaths. */
export const splitPieces = (
  elements: DrawingChild[],
  inherited: Attributes,
  step: number,
): Piece[] =>
  elements.flatMap((element) => {
    if (typeof element === "string") return [];
    const [tag, own, ...children] = element;
    const attributes = { ...inherited, ...own };
    let pen: Point = [0, 0];
    return tag === "g"
      ? splitPieces(children, attributes, step)
      : shapePath(tag, attributes)
          // A solid path stays whole, since its subpaths are each other's holes.
          .split(attributes.fill === "none" ? /(?=m)/i : /$/)
          .map((subpath): Piece => {
            // A relative subpath starts where the one before it ended.
            const d = attributes.d && `M${pen}${subpath}`;
            const line = tracePath(subpath, pen, step);
            pen = line.at(-1)!;
            return [line, tag, { ...attributes, d }, ...children];
          });
  });
