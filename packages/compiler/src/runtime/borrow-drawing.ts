// This file goes into the app's bundle, for icons that are rendered both directly and by `<Icon>`.
import { callComponent, toDuotone } from "@iconlayer/adapters/internal";
import type { Glyph } from "@iconlayer/core";
import { mapValues } from "@iconlayer/core/internal";
import type { Attributes, Drawing, DrawingChild } from "@iconlayer/core/internal";

interface Shape {
  type: unknown;
  props: Attributes;
}

const isPair = ([tag, attributes]: unknown[]): boolean =>
  typeof tag === "string" && typeof attributes === "object" && !("props" in attributes!);

/** Libraries keep shapes as elements, as `[tag, attributes]` pairs, and in lists of either. */
export function toDrawings(shapes: unknown): DrawingChild[] {
  if (!shapes) return [];
  if (typeof shapes === "string") return [shapes];
  if (Array.isArray(shapes)) {
    const [type, props] = shapes as unknown[];
    return isPair(shapes) ? toDrawings({ type, props }) : shapes.flatMap(toDrawings);
  }
  const { type, props } = shapes as Shape;
  // React warns if `key` is read from an element's props, and does not list it there.
  const attributes = mapValues(props, (value, name) =>
    name === "children" || name === "key" ? undefined : value,
  );
  const inner = toDrawings(props.children);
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
export const borrowDuotone = (icon: unknown, route: string[], root: Attributes): Drawing =>
  toDuotone(borrowDrawing(icon, route, root));

/** Gives `<Icon>` the glyph of a component, which stays what it was. */
export const attachGlyph = (icon: object, iconlayerGlyph: Glyph): object =>
  Object.assign(icon, { iconlayerGlyph });

/**
 * Gives `<Icon>` the glyph of a team's component that only returns an `<svg>`. It is called on first
 * use, since what it imports may not have loaded yet.
 */
export function attachOwnGlyph(icon: object, attributes: string[]): void {
  let glyph: Glyph | undefined;
  const read = (): Glyph => {
    const props = callComponent(icon).props as Attributes;
    const root = Object.fromEntries(attributes.map((name) => [name, props[name]]));
    return { iconlayer: 1, weights: { regular: ["svg", root, ...toDrawings(props.children)] } };
  };
  Object.defineProperty(icon, "iconlayerGlyph", { get: () => (glyph ??= read()) });
}
