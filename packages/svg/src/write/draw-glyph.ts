import type { Glyph } from "@iconlayer/core";
import {
  instantiate,
  orient,
  pickDrawing,
  resolveWeight,
  rootAttributes,
  scopeIds,
  withStrokes,
} from "@iconlayer/core/internal";
import type { Attributes, Drawing, Settings } from "@iconlayer/core/internal";

const EMPTY_BOX: Drawing = ["svg", {}];

/**
 * What `Icon` would draw for a glyph, or without one its empty box. `own` is the part of the
 * settings that belongs to this one icon.
 */
export function drawGlyph(
  glyph: Glyph | undefined,
  settings: Settings,
  own: Settings,
  idPrefix: string,
): Drawing {
  const drawing = (glyph && pickDrawing(glyph, resolveWeight(settings))) ?? EMPTY_BOX;
  const [tag, drawn, ...shapes] = instantiate<Drawing>(
    scopeIds(withStrokes(drawing, settings), () => idPrefix),
    (tag, attributes, ...children) => [tag, attributes as Attributes, ...children],
  );
  const root = rootAttributes(drawn, settings, own);
  let children = shapes;
  for (const group of orient(root, settings, glyph?.directional, root.viewBox)) {
    children = [["g", group, ...children]];
  }
  if (own.title) children.unshift(["title", {}, own.title]);
  return [tag, root as Attributes, ...children];
}
