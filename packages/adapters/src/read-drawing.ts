import { mapValues, SCOPE, secondaryLayer } from "@iconlayer/core/internal";
import type { Attributes, AttributeValue, Drawing, DrawingChild } from "@iconlayer/core/internal";
import type { IconElement } from "./adapter.js";

/**
 * Copies an `<svg>` element into plain data. Throws at anything that data cannot hold (a component,
 * a handler, a ref), so that the caller can render the source as a component instead.
 */
export const readDrawing = (svg: IconElement, duotone?: boolean): Drawing => {
  const ids = new Set<unknown>();
  let styled: boolean | undefined;

  // A reference to an id outside the icon, such as a page's shared gradient, stays as it is. So do
  // the ids of an icon with a style sheet, which may name them.
  const scope = (text: string, key: string): string =>
    text.replace(
      /^(id|begin|end)$|ref$/.test(key) ? /(^#?|; *)([^"').;]+)/g : /(\(["']?#)([^"').;]+)/g,
      (match, before: string, id: string) => {
        if (key === "id") ids.add(id);
        return ids.has(id) && !styled ? before + SCOPE + id : match;
      },
    );

  const copy = (props: Attributes, root: boolean): Attributes =>
    mapValues(props, (value, key) => {
      if (/^(children|key)$/.test(key)) return;
      // The theme and the accessibility rules decide these on the root, whatever the source says.
      if (root && /^(id|size|color|xmlns|role|width|height|aria-.*)$/.test(key)) return;
      // Some react-icons sets hold a style as text, which React rejects and the library ignores.
      if (typeof value === "string") return key === "style" ? null : scope(value, key);
      if (key === "style") return copy(value as Attributes, root) as AttributeValue;
      if (Object(value) === value) throw Error();
      return value;
    });

  const read = (child: unknown): DrawingChild[] => {
    if (child === !!child || child == null) return [];
    if (typeof child !== "object") return [`${child as string}`];
    if ((child as unknown[]).flatMap) return (child as unknown[]).flatMap(read);
    const { type, props } = child as IconElement;
    if (type === Symbol.for("react.fragment")) return read(props.children);
    const attributes = {
      ...copy(props, child === svg),
      ...(duotone && props.opacity < 1 && secondaryLayer(props.opacity)),
    };
    // React 18 keeps a ref beside the props.
    if (typeof type !== "string" || (child as { ref?: unknown }).ref) throw Error();
    styled ||= type === "style";
    return [[type, attributes, ...read(props.children)]];
  };

  // The first pass finds the ids, since a reference may come before its target.
  read(svg);
  return read(svg)[0] as Drawing;
};
