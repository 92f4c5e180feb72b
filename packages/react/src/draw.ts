import { instantiate, rootAttributes } from "@iconlayer/core/internal";
import type { CreateElement, Drawing, Settings } from "@iconlayer/core/internal";
import { createElement, type ReactElement, type ReactNode } from "react";

type Root = ReactElement<Settings & { children?: ReactNode }>;

/** Holds an icon's place, at its size, where there is nothing to draw. */
const EMPTY: Drawing = ["svg", {}];

/** A drawing's elements under its latest stroke settings. React skips elements it has seen. */
const shared = /* @__PURE__ */ new WeakMap<
  Drawing,
  [root: Root, stroke: unknown, fixed: unknown]
>();

/** Draws one icon. `settings` is fully merged, `props` is the icon's own, `id` is from `useId`. */
export function draw(
  drawing: Drawing = EMPTY,
  settings: Settings,
  props: Settings,
  id: string,
  ref: unknown,
  directional?: boolean,
): ReactElement {
  const { strokeWidth, nonScalingStroke, title, children } = settings;
  let entry = shared.get(drawing);
  if (!entry || entry[1] !== strokeWidth || entry[2] !== nonScalingStroke) {
    let prefix: string | undefined;
    // React's ids hold punctuation that selectors and animation timing would misread.
    const scope = (): string => (prefix ??= "i" + id.replace(/\W/g, "_"));
    const root = instantiate(drawing, settings, scope, createElement as CreateElement<Root>);
    entry = [root, strokeWidth, nonScalingStroke];
    if (!prefix) shared.set(drawing, entry);
  }
  const { type, props: drawn } = entry[0];
  const attributes = rootAttributes(drawn, settings, props, directional);
  if (ref) attributes.ref = ref;
  return title || children
    ? createElement(
        type,
        attributes,
        title ? createElement("title", null, title) : null,
        children as ReactNode,
        drawn.children,
      )
    : createElement(type, attributes);
}
