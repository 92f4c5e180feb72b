import { addStyle } from "./add-style.js";
import { OWN_PROPS } from "./icon-props.js";
import { mergeSettings } from "./merge-settings.js";
import { resolveColor, resolveSize } from "./resolve-tokens.js";
import { SECONDARY_COLOR, SECONDARY_OPACITY } from "./glyph.js";
import type { Settings } from "./settings.js";

/** A rest pattern with this many names is slow. */
const SKIPPED = /* @__PURE__ */ new Set<string>(OWN_PROPS);

/** What every browser takes in a `width` attribute, besides a number. */
const SIMPLE_LENGTH = /^[\d.]+(px|em|%)$/;
const USUAL_PIXELS_PER_REM = 16;

/** An attribute loses to a utility class and needs no CSP exception, so it is used where it can be. */
function setSize(attributes: Settings, size: string | number): void {
  let length = size;
  if (!(Number(size) >= 0 || SIMPLE_LENGTH.test(`${size}`))) {
    if (attributes.height == null) addStyle(attributes, { height: size });
    if (attributes.width == null) addStyle(attributes, { width: size });
    // Where a CSP refuses the style, an <svg> with no size would fill its container.
    length = `${size}`.endsWith("rem") ? parseFloat(`${size}`) * USUAL_PIXELS_PER_REM : "1em";
  }
  attributes.width ??= length;
  attributes.height ??= length;
}

function setColors(attributes: Settings, settings: Settings): void {
  const { secondaryColor, secondaryOpacity } = settings;
  if (attributes.color) attributes.color = resolveColor(settings, attributes.color);
  if (secondaryColor) {
    addStyle(attributes, { [SECONDARY_COLOR]: resolveColor(settings, secondaryColor) });
  }
  if (secondaryOpacity != null) addStyle(attributes, { [SECONDARY_OPACITY]: secondaryOpacity });
}

/** An icon is hidden until it is named. Its own props may overrule that, and a provider may not. */
function setAccessibility(attributes: Settings, settings: Settings, own: Settings): void {
  const label = settings.label || settings.alt || settings["aria-label"];
  const isNamed = label || settings["aria-labelledby"] || settings.title;
  if (isNamed) {
    // A file's own name for itself gives way.
    attributes["aria-label"] = label || undefined;
    attributes["aria-labelledby"] = settings["aria-labelledby"];
    attributes.role = own.role ?? "img";
  }
  attributes["aria-hidden"] = own["aria-hidden"] ?? (isNamed ? undefined : true);
}

/**
 * The attributes of an icon's `<svg>`: the drawing's own, under everything that `settings` says.
 * `own` is the icon's props alone.
 */
export function rootAttributes(drawn: Settings, settings: Settings, own: Settings): Settings {
  const attributes = mergeSettings(drawn, settings, SKIPPED);
  setSize(attributes, resolveSize(settings));
  setColors(attributes, settings);
  setAccessibility(attributes, settings, own);
  // What styles.css selects.
  attributes["data-iconlayer"] = "";
  return attributes;
}
