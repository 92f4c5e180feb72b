import { lookUp } from "./look-up.js";
import { mapValues } from "./map-values.js";
import { SECONDARY_COLOR, SECONDARY_OPACITY } from "./glyph.js";
import type { Settings, Style } from "./settings.js";
import { warn } from "./warn.js";

/** The setting that an inherited CSS property would hide, where the two differ in name. */
const SETTING_BEHIND: Record<string, string> = {
  width: "size",
  height: "size",
  [SECONDARY_COLOR]: "secondaryColor",
  [SECONDARY_OPACITY]: "secondaryOpacity",
};

const MERGED_BY_KEY = ["style", "states", "variants", "sizes", "colors", "icons", "directions"];

/** Drops what a farther level says under another name than the nearer one, and would hide it. */
function dropOverruled(farther: Settings, nearer: Settings): void {
  if (farther.style) {
    farther.style = mapValues(farther.style, (value, property) => {
      const setting = lookUp(SETTING_BEHIND, property) ?? property;
      return (nearer[property] ?? nearer[setting]) == null ? value : undefined;
    });
  }
  if (farther.weight && nearer.variant) farther.weight = undefined;
  if (farther.states && (nearer.variant || nearer.weight)) farther.states = undefined;
  if ((farther.width ?? farther.height) && nearer.size != null) {
    farther.width = undefined;
    farther.height = undefined;
  }
}

/** React throws on a `style` that is text, `false` or a list, and that takes the page down. */
function isStyle(value: unknown): boolean {
  const isObject = typeof value === "object" && !Array.isArray(value);
  if (process.env.NODE_ENV !== "production" && value && !isObject) {
    warn('`style` is not an object, so it is ignored. Write it as style={{ color: "red" }}.');
  }
  return isObject;
}

/** Lays a nearer level, without the keys in `skip`, over a farther one. Neither is changed. */
export function mergeSettings(farther: Settings, nearer: Settings, skip?: Set<string>): Settings {
  // V8 is many times slower to add keys to an object that was made by spreading.
  const merged = Object.assign({}, farther);
  dropOverruled(merged, nearer);
  for (const key in nearer) {
    const value = nearer[key];
    if (value == null || skip?.has(key)) continue;
    if (key === "style" && !isStyle(value)) continue;
    if (typeof value === "object" && MERGED_BY_KEY.includes(key)) {
      merged[key] = { ...(merged[key] as Style), ...mapValues(value as Style, (item) => item) };
    } else if (key === "className" && farther.className) {
      merged.className = value ? `${farther.className} ${value as string}` : farther.className;
    } else merged[key] = value;
  }
  return merged;
}
