import { mapValues } from "./map-values.js";
import type { Settings, Style } from "./settings.js";

/** The setting that an inherited CSS property would hide, where the two differ in name. */
const SETTING_BEHIND: Record<string, string> = {
  width: "size",
  height: "size",
  "--icon-secondary-color": "secondaryColor",
  "--icon-secondary-opacity": "secondaryOpacity",
};

const MERGED_BY_KEY = /* @__PURE__ */ "style variants sizes colors icons".split(" ");

/** Lays a nearer level, without the keys in `skip`, over a farther one. Neither is changed. */
export const mergeSettings = (outer: Settings, inner: Settings, skip?: Set<string>): Settings => {
  // V8 is many times slower to add keys to an object that was made by spreading.
  const merged = Object.assign({}, outer);
  if (outer.style) {
    merged.style = mapValues(outer.style, (value, key) =>
      (inner[key] ?? inner[SETTING_BEHIND[key]!]) == null ? value : null,
    );
  }
  if (outer.weight && inner.variant) merged.weight = undefined;
  if ((outer.width ?? outer.height) && inner.size != null) merged.width = merged.height = undefined;
  for (const key in inner) {
    const value = inner[key];
    if (value != null && !skip?.has(key)) {
      merged[key] = MERGED_BY_KEY.includes(key)
        ? { ...(merged[key] as Style), ...mapValues(value as Style, (item) => item) }
        : key === "className" && outer[key]
          ? outer[key] + (value ? " " + (value as string) : "")
          : value;
    }
  }
  return merged;
};
