import { instantiate, rootAttributes } from "@iconlayer/core/internal";
import type { CreateElement, Drawing, Settings } from "@iconlayer/core/internal";
import type { ReactElement, ReactNode } from "react";
import { jsx } from "react/jsx-runtime";
import React from "react";

type Root = ReactElement<Settings & { children?: ReactNode }>;

/** A drawing's elements under its latest stroke settings. React skips elements it has seen. */
const shared = /* @__PURE__ */ new WeakMap<
  Drawing,
  [root: Root, stroke: unknown, fixed: unknown]
>();

/** Draws one icon. `settings` is fully merged, `props` is the icon's own, `id` is from `useId`. */
export const draw = (
  drawing: Drawing,
  settings: Settings,
  props: Settings,
  id: string,
  directional?: boolean,
): ReactElement => {
  const { title, children } = settings;
  let entry = shared.get(drawing);
  if (!entry || entry[1] !== settings.strokeWidth || entry[2] !== settings.nonScalingStroke) {
    let prefix: string | undefined;
    // React's ids hold punctuation that selectors and animation timing would misread.
    const scope = (): string => (prefix ??= "i" + id.replace(/\W/g, "_"));
    entry = [
      instantiate(drawing, settings, scope, React.createElement as CreateElement<Root>),
      settings.strokeWidth,
      settings.nonScalingStroke,
    ];
    if (!prefix) shared.set(drawing, entry);
  }
  const { type, props: drawn } = entry[0];
  const attributes = rootAttributes(drawn, settings, props, directional);
  if (type !== "svg") {
    // A wrapper around react-icons overrides `width` with 1em.
    if (+attributes.width!) attributes.fontSize ??= `${attributes.width as number}px`;
    // Most components drop their children, and the <title> with them.
    attributes["aria-label"] ??= title;
  }
  return title || children
    ? React.createElement(
        type,
        attributes,
        title && React.createElement("title", null, title),
        children as ReactNode,
        drawn.children,
      )
    : // Unlike createElement, this does not copy the props.
      jsx(type as "svg", attributes);
};
