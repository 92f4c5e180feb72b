export { parseSvg, type ParseSvgOptions } from "./parse-svg.js";
export type { SvgDrop } from "./parse/job.js";
export { SvgError, type SvgErrorCode } from "./svg-error.js";
export { toSvg, type ToSvgOptions } from "./to-svg.js";
