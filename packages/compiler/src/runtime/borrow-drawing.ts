// This file goes into the app's bundle, for icons that are rendered both directly and by `<Icon>`.
import { callComponent } from "@iconlayer/adapters/internal";
import type { Glyph } from "@iconlayer/core";
import { secondaryLayer } from "@iconlayer/core/internal";
import type { Attributes, Drawing } from "@iconlayer/core/internal";

interface Shape {
  type: unknown;
  props: Attributes;
}

/** Libraries keep shapes as elements, as `[tag, attributes]` pairs, and in lists of either. */
function toDrawings(shapes: unknown): Drawing[] {
  if (!shapes) return [];
  if (Array.isArray(shapes)) {
    const [type, props] = shapes as unknown[];
    return typeof type === "string" ? toDrawings({ type, props }) : shapes.flatMap(toDrawings);
  }
  const { type, props } = shapes as Shape;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a key is no attribute
  const { children, key, ...attributes } = props;
  const inner = toDrawings(children);
  return typeof type === "string" ? [[type, attributes, ...inner]] : inner;
}

/**
 * A drawing made of the shapes that a library's icon holds, so that they are bundled once. `route`
 * leads to them from the props of the element that it returns. The compiler has tried it.
 */
export function borrowDrawing(icon: unknown, route: string[], root: Attributes): Drawing {
  const shapes = route.reduce<unknown>(
    (holder, key) =>
      holder instanceof Map ? holder.get(key) : (holder as Record<string, unknown>)[key],
    callComponent(icon).props,
  );
  return ["svg", root, ...toDrawings(shapes)];
}

/** The same for a duotone, whose faint shapes are its secondary layer. */
export function borrowDuotone(icon: unknown, route: string[], root: Attributes): Drawing {
  const [, , ...shapes] = borrowDrawing(icon, route, root);
  const layered = (shapes as Drawing[]).map(([tag, attributes, ...children]): Drawing => {
    const opacity = attributes.opacity as number;
    return [tag, { ...attributes, ...(opacity < 1 && secondaryLayer(opacity)) }, ...children];
  });
  return ["svg", root, ...layered];
}

/** Gives `<Icon>` the glyph of a component, which stays what it was. */
export const attachGlyph = (icon: object, iconlayerGlyph: Glyph): object =>
  Object.assign(icon, { iconlayerGlyph });
