// Shared between Iconlayer's own packages, which are released together. Not public API.
// Bundlers lay modules out in this order, which is the one that compresses best.
export { createRanker, type IndexEntry } from "./catalog/create-ranker.js";
export { locateName, nameKey } from "./catalog/locate-name.js";
export { nearestDrawing } from "./nearest-drawing.js";
export { resolveWeight } from "./resolve-weight.js";
export { resolveSize, rootAttributes } from "./root-attributes.js";
export { toWords } from "./catalog/to-words.js";
export { isGlyph, SCOPE, secondaryLayer } from "./glyph.js";
export type { Attributes, AttributeValue, Drawing, DrawingChild } from "./glyph.js";
export { instantiate, type CreateElement } from "./instantiate.js";
export { lookUp } from "./look-up.js";
export { mergeSettings } from "./merge-settings.js";
export { pickDrawing } from "./pick-drawing.js";
export type { Settings, Style } from "./settings.js";
export { warn } from "./warn.js";
export { deriveDrawing } from "./derive/derive-drawing.js";
export { SIZES, WEIGHTS } from "./weights.js";
export { mapValues } from "./map-values.js";
