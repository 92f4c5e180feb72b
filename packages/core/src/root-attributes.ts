import { lookUp } from "./look-up.js";
import { mergeSettings } from "./merge-settings.js";
import type { Settings, Style } from "./settings.js";
import { SIZES } from "./weights.js";

/** A set, because a rest pattern with this many names is slow. */
const NOT_ATTRIBUTES = /* @__PURE__ */ new Set(
  /* @__PURE__ */ "variant weight size secondaryColor secondaryOpacity strokeWidth nonScalingStroke mirrored rotate dir icon name alt label title children system variants sizes colors icons".split(
    " ",
  ),
);

/** The size that fully merged settings ask for, with its token looked up. */
export const resolveSize = (settings: Settings): string | number =>
  lookUp(settings.sizes, settings.size) ??
  lookUp<number>(SIZES, settings.size) ??
  settings.size ??
  "1em";

/**
 * The attributes of an icon's `<svg>`: the drawing's own, under everything that `settings` says.
 * `own` is the icon's props alone, which may overrule the accessibility rules where a provider may not.
 */
export const rootAttributes = (
  drawn: Settings,
  settings: Settings,
  own: Settings,
  directional?: boolean,
): Settings => {
  const { secondaryColor, secondaryOpacity, mirrored, rotate, dir } = settings;
  const label = settings.label || settings.alt || settings["aria-label"];
  const attributes = mergeSettings(drawn, settings, NOT_ATTRIBUTES);
  const size = resolveSize(settings);
  const color = (value: string): string => lookUp(settings.colors, value) ?? value;
  const fallBackTo = (style: Style): void => {
    attributes.style = { ...style, ...attributes.style };
  };

  for (const side of "width height".split(" ")) {
    // Attributes lose to a utility class and need no CSP exception, but take only simple lengths.
    if (+size >= 0 || /^[\d.]+(px|em|%)$/.test(size as string)) attributes[side] ??= size;
    else if (attributes[side] == null) fallBackTo({ [side]: size });
  }
  if (attributes.color) attributes.color = color(attributes.color);
  if (secondaryColor) fallBackTo({ "--icon-secondary-color": color(secondaryColor) });
  if (secondaryOpacity != null) fallBackTo({ "--icon-secondary-opacity": secondaryOpacity });
  // CSS properties, because Safari is reported to ignore a transform attribute on the root.
  if (!mirrored === (!!directional && dir === "rtl")) fallBackTo({ scale: "-1 1" });
  if (rotate) fallBackTo({ rotate: rotate + "deg" });

  const named = label || settings["aria-labelledby"] || settings.title;
  if (named) {
    // A file's own name for itself gives way.
    attributes["aria-label"] = label || undefined;
    attributes["aria-labelledby"] = settings["aria-labelledby"];
    attributes.role = own.role ?? "img";
  }
  attributes["aria-hidden"] = own["aria-hidden"] ?? (!named || undefined);
  // What styles.css selects. It turns a directional icon only where no provider gives a direction.
  attributes["data-iconlayer"] = directional && !dir ? (mirrored ? "flip-mirrored" : "flip") : "";
  return attributes;
};
