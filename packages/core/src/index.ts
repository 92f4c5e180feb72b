export type { Glyph } from "./glyph.js";
export type { IconState } from "./settings.js";
export {
  iconWeights,
  type IconSizeToken,
  type IconVariant,
  type IconWeight,
  type OpticalSize,
} from "./weights.js";
