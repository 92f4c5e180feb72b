import {
  hash,
  mapValues,
  resolveSecondary,
  type Settings,
  type Style,
} from "@iconlayer/core/internal";
import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from "react";

type Node = ReactElement<Settings>;

/** Elements whose text satori would draw on top of the icon. */
const DESCRIPTIONS: unknown[] = ["title", "desc"];

/** What an element takes from those above it. */
interface Inherited {
  variables: Style;
  fill?: unknown;
  stroke?: unknown;
}

/** A badge's or a slash's cut as a `<clipPath>`, the only kind of clip that such a renderer knows. */
function withClipElement(element: ReactElement): ReactElement[] {
  const d = /^path\('(.*)'/.exec(String((element as Node).props.clipPath))?.[1];
  if (!d) return [element];
  const id = `cut${hash(d)}`;
  return [
    createElement("clipPath", { id }, createElement("path", { d })),
    cloneElement(element as Node, { clipPath: `url(#${id})` }),
  ];
}

function flattenChildren(node: unknown, inherited: Inherited): ReactNode[] {
  if (Array.isArray(node)) return node.flatMap((child) => flattenChildren(child, inherited));
  if (!isValidElement<Settings>(node)) return node == null ? [] : [node as ReactNode];
  if (node.type === Fragment) return flattenChildren(node.props.children, inherited);
  return DESCRIPTIONS.includes(node.type) ? [] : withClipElement(flatten(node, inherited));
}

function flatten({ type, props }: Node, inherited: Inherited, moreStyle?: Style): ReactElement {
  const { children, style: given, color, ...rest } = props;
  const { variables } = inherited;
  const { fill = inherited.fill, stroke = inherited.stroke } = rest;
  const resolve = (value: unknown): unknown => resolveSecondary(value, variables);

  // satori replaces `currentColor` where it is written, with the colour in the nearest style.
  const style = mapValues({ color, ...given, ...moreStyle }, (value, property) =>
    property.startsWith("--") ? undefined : resolve(value),
  );
  const attributes = mapValues(style.color ? { ...rest, fill, stroke } : rest, resolve);
  if (Object.keys(style).length > 0) attributes.style = style;
  return createElement(type, attributes, ...flattenChildren(children, { variables, fill, stroke }));
}

/**
 * Works out what an icon leaves to a browser's CSS, for a renderer that has little of it. The whole
 * box is rotated, since such a renderer cuts off what leaves it.
 */
export function toPicture(icon: ReactElement, rotate: number | undefined): ReactElement {
  const root = icon as Node;
  const { style = {} } = root.props;
  // A component is flipped by the `scale` property, which satori lacks.
  const scale = style.scale && `scale(${String(style.scale).replace(" ", ",")})`;
  const turns = [rotate && `rotate(${rotate}deg)`, scale, style.transform];
  const transform = turns.filter(Boolean).join(" ") || undefined;
  return flatten(root, { variables: style }, { transform, scale: undefined });
}
