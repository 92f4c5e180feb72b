import { instantiate, rootAttributes } from "@iconlayer/core/internal";
import type { CreateElement, Drawing, Settings } from "@iconlayer/core/internal";
import type { ReactElement, ReactNode } from "react";
import { jsx } from "react/jsx-runtime";
import React from "react";
import type { ComponentProps } from "./component-props.js";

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
  componentProps?: ComponentProps,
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
  let attributes = rootAttributes(drawn, settings, props, directional);
  if (type !== "svg" && componentProps) attributes = componentProps(attributes, settings, type);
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
