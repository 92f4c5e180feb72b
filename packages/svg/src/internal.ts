// Shared between Iconlayer's own packages, which are released together. Not public API.
export { readSvg } from "./parse-svg.js";
export { MAX_BYTES } from "./parse/limits.js";
export { hasSecondaryLayer } from "./write/has-secondary-layer.js";
export { serializeDrawing } from "./write/serialize-drawing.js";
export { load } from "./load/load.js";
export { peek } from "./load/memory.js";
export { toRequest } from "./load/to-request.js";
