import { resolveSize, type Settings, type Style } from "@iconlayer/core/internal";
import type { ElementType, ReactElement } from "react";
import { jsx } from "react/jsx-runtime";

/** Utility classes that an inline style would beat, where an attribute gives way to them. */
const SIZE_CLASS = /(^|[\s:])(size|w|h)-/;
const COLOR_CLASS = /(^|[\s:])text-/;

function sizeStyle(settings: Settings): Style {
  const given = resolveSize(settings);
  const size = Number(given) || given;
  // A length in `em` would be multiplied by the font size that it has just set.
  const side = /\dem/.test(`${size}`) ? "1em" : size;
  const { width = side, height = side } = settings as Style;
  // Ant sizes its `<svg>` by the font of the `<span>` around it.
  return { fontSize: size, width, height };
}

/**
 * Renders an icon that could not be read, with the attributes that an `<svg>` would get. Size and
 * colour also go in `style`, the one prop that such components agree on.
 */
export function drawComponent(
  Component: ElementType,
  attributes: Settings,
  settings: Settings,
): ReactElement {
  const { className = "", color } = attributes;
  const style = { ...attributes.style };
  if (settings.size != null && !SIZE_CLASS.test(className))
    Object.assign(style, sizeStyle(settings));
  if (color && !COLOR_CLASS.test(className)) style.color = color;
  attributes.style = { ...style, ...settings.style };

  const width = Number(attributes.width);
  // A wrapper around react-icons overrides `width` with 1em.
  if (width) attributes.fontSize ??= `${width}px`;
  // Most components drop their children, and the <title> with them.
  attributes["aria-label"] ??= settings.title;
  return jsx(Component, attributes);
}
