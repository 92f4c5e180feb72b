import { SCOPE, type Attributes, type Drawing } from "@iconlayer/core/internal";
import { childElements, elementsOf } from "../drawing.js";
import { inheritStroke, neededWidth, ownValue, penOf, SHAPE, widthKey, type Pen } from "./pen.js";

/**
 * Puts elements in the sheet, and returns the `href` that draws them. `root` is given if they hold
 * gradients or masks, which measure and inherit from where they stand.
 */
export type Store = (elements: Drawing[], root?: Attributes) => string;

interface Run {
  elements: Drawing[];
  width: Attributes | null;
}

/** What is drawn by reference, and so inherits from its place in the sheet, not from the `<use>`. */
const RESOURCE = /^(mask|pattern|marker|filter|(linear|radial)Gradient)$/;
const THEMED = /currentcolor|var\(/i;
/** `SCOPE` as JSON spells it. */
const SCOPE_IN_JSON = JSON.stringify(SCOPE).slice(1, -1);

const hasIds = (value: unknown): boolean => JSON.stringify(value).includes(SCOPE_IN_JSON);

/** Whether the icon's colour or stroke width shows through a gradient, a mask or the like. */
function hasThemedResource(node: Drawing, outer: Pen, fill = "", isInside = false): boolean {
  const [tag, attributes] = node;
  const pen = penOf(node, outer);
  fill = ownValue(attributes, "fill") ?? fill;
  isInside ||= RESOURCE.test(tag);
  if (isInside && THEMED.test(JSON.stringify(attributes))) return true;
  if (isInside && SHAPE.test(tag) && (pen.isStroking || THEMED.test(fill))) return true;
  return childElements(node).some((child) => hasThemedResource(child, pen, fill, isInside));
}

function toUse({ elements, width }: Run, pen: Pen, store: Store, root?: Attributes): Drawing {
  const href = store(
    elements.map((element) => inheritStroke(element, pen)),
    root,
  );
  return ["use", { href, ...(width && widthKey(width) !== widthKey(pen.width) && width) }];
}

/** Keeps what has ids or mixed stroke widths, and moves each run of other shapes to the sheet. */
function moveShapes(node: Drawing, outer: Pen, store: Store): Drawing {
  const pen = penOf(node, outer);
  const parts: (Drawing | Run)[] = [];
  for (const child of childElements(node)) {
    const [tag, { id }] = child;
    const width = hasIds(child) ? false : neededWidth(child, pen);
    const last = parts.at(-1);
    if (width === false) {
      // Something else draws a group that has an id, with a stroke of its own.
      const canOpen = tag === "mask" || (/^(g|a|svg|defs)$/.test(tag) && !id);
      parts.push(canOpen ? moveShapes(child, pen, store) : child);
    } else if (
      last &&
      "elements" in last &&
      (!width || !last.width || widthKey(width) === widthKey(last.width))
    ) {
      last.elements.push(child);
      last.width ??= width;
    } else parts.push({ elements: [child], width });
  }
  const children = parts.map((part) => ("elements" in part ? toUse(part, pen, store) : part));
  return [node[0], node[1], ...children];
}

/**
 * The same picture, drawn through `<use>`. Usually one is enough. What a prop must reach, and could
 * not in the sheet, stays in the drawing as a frame around several.
 */
export function splitDrawing(drawing: Drawing, store: Store): Drawing {
  const [tag, root] = drawing;
  const all = elementsOf(drawing);
  const strokes = all.some(
    ([, attributes]) => (ownValue(attributes, "stroke") ?? "none") !== "none",
  );
  const isUnknown = all.some(([tag]) => tag === "marker" || (tag === "use" && strokes));
  const page: Pen = { width: {}, isStroking: false, isUnknown };
  const pen = penOf(drawing, page);

  const elements = childElements(drawing);
  if (elements.length === 0) return drawing;
  const width = neededWidth(["g", {}, ...elements], pen);
  return width === false || hasIds(root) || hasThemedResource(drawing, page)
    ? moveShapes(drawing, page, store)
    : [tag, root, toUse({ elements, width }, pen, store, hasIds(elements) ? root : undefined)];
}
