import { SCOPE, type Attributes, type Drawing } from "@iconlayer/core/internal";
import { childElements, elementsOf } from "../drawing.js";
import { commonWidth, inheritStroke, isSameWidth, ownValue, penOf, type Pen } from "./pen.js";

/** Puts elements in the sheet, and returns the `href` that draws them. */
export type Store = (elements: Drawing[]) => string;

/** Neighbours that one `<use>` draws, and the stroke width that it must hand down, if any. */
interface Run {
  elements: Drawing[];
  width: Attributes | undefined;
}

/** What only holds other elements, so that its children can move while it stays. */
const CONTAINERS = ["g", "a", "svg"];

/** The shapes whose outline is longer than a `<use>`. */
const OUTLINED = ["path", "polygon", "polyline"];

/** Whether an element or one inside it has a value that holds this text. */
function mentions(drawing: Drawing, text: string): boolean {
  return elementsOf(drawing).some(([, { style, ...attributes }]) =>
    [...Object.values(attributes), ...Object.values(style ?? {})].some(
      (value) => typeof value === "string" && value.includes(text),
    ),
  );
}

const isRun = (part: Drawing | Run): part is Run => "elements" in part;

function toUse({ elements, width }: Run, pen: Pen, store: Store): Drawing {
  const href = store(elements.map((element) => inheritStroke(element, pen)));
  return ["use", { href, ...(width && !isSameWidth(width, pen.width) && width) }];
}

/** Moves a shape's outline to the sheet, and leaves all else, its `url()`s too, on the `<use>`. */
function moveOutline([tag, attributes]: Drawing, store: Store): Drawing {
  const { d, points, pathLength, ...rest } = attributes;
  const href = store([[tag, { d, points, pathLength, vectorEffect: "inherit" }]]);
  return ["use", { href, ...rest }];
}

/** An element that cannot go to the sheet whole, with as much of it moved as can be. */
function moveParts(element: Drawing, pen: Pen, store: Store): Drawing {
  const [tag, { id }, ...children] = element;
  // Something else draws an element that has an id, with a stroke of its own.
  if (id) return element;
  if (CONTAINERS.includes(tag)) return moveChildren(element, pen, store);
  return OUTLINED.includes(tag) && children.length === 0 ? moveOutline(element, store) : element;
}

/** Keeps what has ids or mixed stroke widths, and moves each run of other shapes to the sheet. */
function moveChildren(element: Drawing, outer: Pen, store: Store): Drawing {
  const pen = penOf(element, outer);
  const parts: (Drawing | Run)[] = [];
  for (const child of childElements(element)) {
    const width = commonWidth(child, pen);
    const last = parts.at(-1);
    if (width === "mixed" || mentions(child, SCOPE)) parts.push(moveParts(child, pen, store));
    else if (last && isRun(last) && (!width || !last.width || isSameWidth(width, last.width))) {
      last.elements.push(child);
      last.width ??= width;
    } else parts.push({ elements: [child], width });
  }
  const [tag, attributes] = element;
  return [tag, attributes, ...parts.map((part) => (isRun(part) ? toUse(part, pen, store) : part))];
}

/**
 * The same picture, drawn through `<use>`. Usually one is enough. Two things stay in the page, as a
 * frame around several: stroke widths that a prop must reach, and each `url()` with what it names.
 * WebKit looks for a sheet's gradients, patterns, masks, clips, markers and filters in the page.
 */
export function splitDrawing(drawing: Drawing, store: Store): Drawing {
  const elements = childElements(drawing);
  if (elements.length === 0) return drawing;
  const all = elementsOf(drawing);
  const hasStrokes = all.some(([, own]) => (ownValue(own, "stroke") ?? "none") !== "none");
  const isUnknown = hasStrokes && all.some(([tag]) => tag === "use");
  const page: Pen = { width: {}, isStroking: false, isUnknown };

  const pen = penOf(drawing, page);
  const width = commonWidth(["g", {}, ...elements], pen);
  const [tag, root] = drawing;
  const needsFrame = width === "mixed" || mentions(drawing, "url(") || mentions([tag, root], SCOPE);
  if (needsFrame) return moveChildren(drawing, page, store);
  return [tag, root, toUse({ elements, width }, pen, store)];
}
