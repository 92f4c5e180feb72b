export type { Glyph } from "./glyph.js";
export { iconWeights, type IconSizeToken, type IconVariant, type IconWeight } from "./weights.js";
