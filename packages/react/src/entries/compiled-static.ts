// The compiled twin of the `/static` entry. Not public API.
import { nearestDrawing } from "@iconlayer/core/internal";
import { createIcon } from "../draw/create-icon.js";
import { createNames } from "../system/create-names.js";
import { findInSystem, toSystemData } from "../system/system-data.js";
import type { CreateStaticIconSystem, IconSystemOptions } from "../system/types.js";
import type { IconType } from "../draw/types.js";
import { asGlyph } from "../read/as-glyph.js";

export { iconWeights } from "@iconlayer/core";
export { defineIcon } from "../read/define-icon.js";
export type * from "./public-types.js";

export const Icon: IconType = /* @__PURE__ */ createIcon(() => ({}), asGlyph, nearestDrawing);

export const createIconSystem = ((options: IconSystemOptions) => {
  const names = createNames(options);
  const { base } = toSystemData(options);
  return {
    iconNames: names.iconNames,
    isIconName: names.isIconName,
    Icon: createIcon(
      () => base,
      asGlyph,
      nearestDrawing,
      undefined,
      (settings) => findInSystem(names, settings),
    ),
  };
}) as unknown as CreateStaticIconSystem;
