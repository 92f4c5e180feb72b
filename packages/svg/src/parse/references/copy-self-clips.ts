import type { Context } from "../context.js";
import { closest, isElement, ownValues, select } from "../svg-element.js";
import type { SvgDocument, SvgElement } from "../svg-element.js";
import { findTargets } from "./find-targets.js";

/** The property through which each of these elements is applied. */
const APPLIED_BY = new Map([
  ["clipPath", "clip-path"],
  ["mask", "mask"],
]);

function copyWithoutIds(element: SvgElement, parent: SvgElement, context: Context): SvgElement {
  const { id, ...attributes } = element.attributes;
  context.spend(ownValues(element));
  const copy = { ...element, attributes, style: { ...element.style }, parent };
  copy.children = element.children.map((child) => {
    if (isElement(child)) return copyWithoutIds(child, copy, context);
    context.spend(child);
    return child;
  });
  return copy;
}

/**
 * An inner stroke is often a shape that is clipped by a `<use>` of itself. That is a cycle, but
 * cutting either reference would change the picture, so the clip or mask gets a copy of the shape.
 */
export function copySelfClips({ root, index }: SvgDocument, context: Context): void {
  const defs: SvgElement = {
    tag: "defs",
    attributes: {},
    style: {},
    parent: root,
    children: [],
    offset: root.offset,
  };
  for (const use of select(index, "use")) {
    const [shape] = findTargets(index, use.attributes.href);
    const clip = closest(use, ({ tag }) => APPLIED_BY.has(tag));
    const property = clip && APPLIED_BY.get(clip.tag);
    if (!shape || !property || closest(use, (ancestor) => ancestor === shape)) continue;
    const applied = shape.style[property] ?? shape.attributes[property] ?? "";
    context.spend(applied);
    if (!findTargets(index, applied).includes(clip)) continue;

    const copy = copyWithoutIds(shape, defs, context);
    delete copy.attributes[property];
    delete copy.style[property];
    let id = `${shape.attributes.id}_${defs.children.length}`;
    while (index.has(`#${id}`)) context.spend((id += "_"));
    copy.attributes.id = id;
    use.attributes.href = `#${id}`;
    index.set(`#${id}`, [copy]);
    defs.children.push(copy);
  }
  if (defs.children.length > 0) root.children.push(defs);
}
