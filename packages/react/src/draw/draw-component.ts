import type { Glyph } from "@iconlayer/core";
import { addStyle, resolveSize, type Settings, type Style } from "@iconlayer/core/internal";
import type { ElementType, ReactElement } from "react";
import { jsx } from "../react-api.js";

/** Utility classes that an inline style would beat, where an attribute gives way to them. */
const SIZE_CLASS = /(^|[\s:])(size|w|h)-/;
const COLOR_CLASS = /(^|[\s:])text-/;
const NEEDS_POINTER = /^(on[A-Z]|title$|children$)/;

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
  glyph?: Glyph,
): ReactElement {
  const { className = "", color } = attributes;
  const own: Settings = { style: { ...settings.style } };
  if (settings.size != null && !SIZE_CLASS.test(className)) addStyle(own, sizeStyle(settings));
  if (color && !COLOR_CLASS.test(className)) addStyle(own, { color });
  attributes.style = { ...attributes.style, ...own.style };

  // Another weight brings another element, and a click would be lost with the one that was pressed.
  const isReplaceable = Object.values(glyph?.weights ?? {}).some(
    (drawing) => drawing[0] !== Component,
  );
  if (isReplaceable && !Object.keys(settings).some((key) => NEEDS_POINTER.test(key))) {
    attributes.pointerEvents ??= "none";
  }

  const width = Number(attributes.width);
  // A wrapper around react-icons overrides `width` with 1em.
  if (width) attributes.fontSize ??= `${width}px`;
  // Most components drop their children, and the <title> with them.
  attributes["aria-label"] ??= settings.title;
  return jsx(Component, attributes);
}
