import type { Settings } from "./settings.js";

/** The setting that an inherited CSS property would hide, where the two differ in name. */
const SETTING_BEHIND: Record<string, string> = {
  width: "size",
  height: "size",
  scale: "mirrored",
  "--icon-secondary-color": "secondaryColor",
  "--icon-secondary-opacity": "secondaryOpacity",
};

const MERGED_BY_KEY = new Set(["style", "variants", "sizes", "colors", "icons"]);

/** Lays a nearer level over a farther one. Neither is changed. */
export function mergeSettings(outer: Settings, inner: Settings): Settings {
  const merged = { ...outer };
  if (outer.style) {
    merged.style = {};
    for (const key in outer.style) {
      if ((inner[key] ?? inner[SETTING_BEHIND[key]!]) == null) merged.style[key] = outer.style[key];
    }
  }
  if (outer.weight && inner.variant) delete merged.weight;
  if ((outer.width ?? outer.height) != null && inner.size != null) {
    merged.width = merged.height = undefined;
  }
  for (const key in inner) {
    let value = inner[key];
    if (value == null) continue;
    if (MERGED_BY_KEY.has(key)) {
      const entries = Object.entries(value).filter((entry) => entry[1] != null);
      value = { ...(merged[key] as object), ...Object.fromEntries(entries) };
    } else if (key === "className" && outer[key]) {
      value = value ? `${outer[key]} ${value as string}` : outer[key];
    }
    merged[key] = value;
  }
  return merged;
}
