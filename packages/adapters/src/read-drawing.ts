import { SCOPE, secondaryLayer, type Drawing, type DrawingChild } from "@iconlayer/core/internal";
import type { IconElement } from "./adapter.js";

type Node = [string, Record<string, unknown>, ...DrawingChild[]];

/** What the theme and the accessibility rules decide, whatever the source says. */
const THEMED = /^(width|height|size|color|xmlns|role|aria-.*)$/;

/**
 * Copies an `<svg>` element into plain data. Throws at anything that data cannot hold (a component,
 * a handler, a ref), so that the caller can render the source as a component instead.
 */
export function readDrawing(svg: IconElement, duotone?: boolean): Drawing {
  const ids = new Set<unknown>();

  const read = (child: unknown): DrawingChild[] => {
    if (child == null || child === !!child) return [];
    if (typeof child !== "object") return [`${child as string}`];
    if (Array.isArray(child)) return child.flatMap(read);
    const { type, props } = child as IconElement;
    if (type === Symbol.for("react.fragment")) return read(props.children);

    const copy = (source: Record<string, unknown>): Record<string, unknown> => {
      const target: Record<string, unknown> = {};
      for (const key in source) {
        const value = source[key];
        if (value == null || /^(children|key)$/.test(key) || (child === svg && THEMED.test(key))) {
          continue;
        }
        if (key !== "style" && Object(value) === value) throw new TypeError(key);
        target[key] = key === "style" ? copy(value as typeof source) : value;
      }
      return target;
    };
    const attributes = copy(props);
    // React 18 keeps a ref beside the props.
    if (typeof type !== "string" || (child as { ref?: unknown }).ref) throw new TypeError("ref");
    if (duotone && +props.opacity < 1) Object.assign(attributes, secondaryLayer(props.opacity));
    if (child !== svg) ids.add(props.id);
    return [[type, attributes, ...read(props.children)] as Node as Drawing];
  };

  // A reference to an id outside the icon, such as a page's shared gradient, stays as it is.
  const scope = (key: string, value: unknown): unknown =>
    typeof value === "string"
      ? value.replace(
          /^(id|begin|end)$/.test(key)
            ? key === "id"
              ? /^().+/g
              : /(^|;\s*)[^.;]+/g
            : /ref$/.test(key)
              ? /^(#).+/g
              : /(url\(["']?#)[^"')]+/g,
          (match, before: string) => {
            const id = match.slice(before.length);
            return ids.has(id) ? before + SCOPE + id : match;
          },
        )
      : value;

  return JSON.parse(JSON.stringify(read(svg)[0]), scope) as Drawing;
}
