import type { Attributes, Drawing } from "../glyph.js";
import { mapValues } from "../map-values.js";
import { readViewBox } from "../read-view-box.js";
import { distance, endsOf, type Box } from "./path/geometry.js";
import { shapeToPath } from "./path/shape-to-path.js";
import { tracePath, type Subpath } from "./path/trace-path.js";

export interface Shape {
  d: string;
  /** Its own and inherited attributes that say how it is painted. */
  paint: Attributes;
  /** Of its stroke, and zero if it has none. */
  width: number;
}

/** One subpath of a shape. */
export type Stroke = Shape & Subpath;

export interface Outline {
  viewBox: Box;
  /** Everything that is painted, out of its groups. */
  shapes: Shape[];
  /** The colour of the strokes. */
  ink: Attributes[string];
  /** Whether `shapes` tell the whole picture, so that it can be drawn again from them. */
  isPlain: boolean;
}

const PAINT = /^(stroke|fill|opacity|vectorEffect|className)/;
/** Attributes that move, hide or decorate a shape in ways that its path data does not show. */
const EFFECT = /^(transform|style|mask|filter|marker|strokeDash|display|visibility)/;
const UNSEEN_TAGS = ["title", "desc"];
/** More than either makes an illustration, from which nothing is derived. */
const MOST_ELEMENTS = 500;
const MOST_PATH_DATA = 30_000;
/** Tracing more characters than this could hold up the page. */
const MOST_TRACED = 8000;
/** Of an icon that has no viewBox. */
const USUAL_SIZE = 24;

const paintOf = (attributes: Attributes): Attributes =>
  mapValues(attributes, (value, name) => (PAINT.test(name) ? value : undefined));

function measure(root: Attributes): Box {
  const { x = 0, y = 0, width = USUAL_SIZE, height = USUAL_SIZE } = readViewBox(root.viewBox) ?? {};
  return { left: x, top: y, right: x + width, bottom: y + height };
}

/** Design tools clip an export to its frame, which changes nothing. */
function isFrame([tag, attributes]: Drawing, { left, top, right, bottom }: Box): boolean {
  const points = tracePath(shapeToPath(tag, attributes) ?? "", Infinity)[0]?.points ?? [];
  return (
    points.some(({ x, y }) => x <= left && y <= top) &&
    points.some(({ x, y }) => x >= right && y >= bottom)
  );
}

function isPlainElement(tag: string, attributes: Attributes, inner: Drawing[]): boolean {
  if (tag === "defs") return inner.every(([child]) => child === "clipPath");
  const isKnown = tag === "g" || shapeToPath(tag, attributes) !== undefined;
  return isKnown && !Object.keys(attributes).some((name) => EFFECT.test(name));
}

/** Lists the shapes that a drawing paints. Undefined if it is not a stroke icon. */
export function readOutline([, root, ...children]: Drawing): Outline | undefined {
  const viewBox = measure(root);
  const shapes: Shape[] = [];
  let isPlain = true;
  let elements = 0;

  function visit([tag, own, ...content]: Drawing, inherited: Attributes): void {
    if (++elements > MOST_ELEMENTS || UNSEEN_TAGS.includes(tag)) return;
    const inner = content.filter((child) => typeof child === "object");
    if (tag === "clipPath") {
      isPlain &&= inner.every((shape) => isFrame(shape, viewBox));
      return;
    }
    const paint = { ...inherited, ...paintOf(own) };
    const d = shapeToPath(tag, own);
    isPlain &&= isPlainElement(tag, own, inner);
    const width = paint.stroke === "none" ? 0 : parseFloat(String(paint.strokeWidth ?? 1));
    // react-icons gives solid icons a stroke of no width.
    if (d && (width !== 0 || paint.fill !== "none")) shapes.push({ d, paint, width });
    for (const child of inner) visit(child, paint);
  }
  visit(["g", {}, ...children], { stroke: "none", ...paintOf(root) });

  const ink = shapes.find(({ width }) => width !== 0)?.paint.stroke;
  const pathData = shapes.reduce((sum, { d }) => sum + d.length, 0);
  if (!ink || elements > MOST_ELEMENTS || pathData > MOST_PATH_DATA) return undefined;
  const isInk = (color: unknown): boolean => color === ink || color === "none";
  isPlain &&=
    pathData <= MOST_TRACED &&
    shapes.every(({ paint }) => isInk(paint.fill) && isInk(paint.stroke));
  return { viewBox, shapes, ink, isPlain };
}

/** Splits shapes into their subpaths, with points about `step` apart. */
export const traceStrokes = (shapes: Shape[], step: number): Stroke[] =>
  shapes.flatMap((shape) => tracePath(shape.d, step).map((subpath) => ({ ...shape, ...subpath })));

/** Whether a stroke comes back to its start, or so nearly that its caps meet. */
export const isClosed = ({ points, width }: Stroke): boolean =>
  distance(...endsOf(points)) <= width;
