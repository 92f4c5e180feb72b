import { mapValues, resolveSecondary, type Settings, type Style } from "@iconlayer/core/internal";
import { createElement, Fragment, isValidElement, type ReactElement, type ReactNode } from "react";

const isVariable = (property: string): boolean => property.startsWith("--");

function flattenNode(node: unknown, variables: Style): ReactNode[] {
  if (Array.isArray(node)) return node.flatMap((child) => flattenNode(child, variables));
  if (!isValidElement<Settings>(node)) return [node as ReactNode];
  if (node.type === Fragment) return flattenNode(node.props.children, variables);
  return [flattenElement(node, variables)];
}

function flattenElement({ type, props }: ReactElement<Settings>, variables: Style): ReactElement {
  const { children, style: given = {}, color, ...rest } = props;
  const resolve = (value: unknown): unknown => resolveSecondary(value, variables);
  // satori reads `currentColor` from the style alone.
  const style = mapValues({ color, ...given }, (value, property) =>
    isVariable(property) ? undefined : resolve(value),
  );
  const attributes = mapValues(rest, resolve);
  if (Object.keys(style).length > 0) attributes.style = style;
  return createElement(type, attributes, ...flattenNode(children ?? [], variables));
}

/** Works out what an icon leaves to a browser's CSS, for a renderer that has little of it. */
export function toPicture(icon: ReactElement): ReactElement {
  const root = icon as ReactElement<Settings>;
  return flattenElement(root, root.props.style ?? {});
}
