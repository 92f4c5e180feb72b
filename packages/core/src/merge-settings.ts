import { mapValues } from "./map-values.js";
import type { Settings, Style } from "./settings.js";

/** The setting that an inherited CSS property would hide, where the two differ in name. */
const SETTING_BEHIND: Record<string, string> = {
  width: "size",
  height: "size",
  "--icon-secondary-color": "secondaryColor",
  "--icon-secondary-opacity": "secondaryOpacity",
};

const MERGED_BY_KEY = ["style", "variants", "sizes", "colors", "icons"];

/** Lays a nearer level over a farther one. Neither is changed. */
export function mergeSettings(outer: Settings, inner: Settings): Settings {
  const merged = { ...outer };
  if (outer.style) {
    merged.style = mapValues(outer.style, (value, key) =>
      (inner[key] ?? inner[SETTING_BEHIND[key]!]) == null ? value : null,
    );
  }
  if (inner.variant) delete merged.weight;
  if (inner.size != null) {
    delete merged.width;
    delete merged.height;
  }
  for (const key in inner) {
    const value = inner[key];
    if (value != null) {
      merged[key] = MERGED_BY_KEY.includes(key)
        ? { ...(merged[key] as Style), ...mapValues(value as Style, (item) => item) }
        : key === "className" && outer[key]
          ? outer[key] + (value ? ` ${value as string}` : "")
          : value;
    }
  }
  return merged;
}
