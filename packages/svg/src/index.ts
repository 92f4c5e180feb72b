export { parseSvg, type ParseSvgOptions } from "./parse-svg.js";
export type { SvgDrop } from "./parse/report-drops.js";
export { SvgError, type SvgErrorCode } from "./svg-error.js";
export { toSvg, type ToSvgOptions } from "./to-svg.js";
export { loadSvg } from "./load/load-svg.js";
export { persistSvgCache, type PersistSvgCacheOptions } from "./load/persist-svg-cache.js";
export { svgCache } from "./load/svg-cache.js";
export { SvgLoadError, type SvgLoadErrorCode } from "./load/svg-load-error.js";
export type { LoadSvgOptions } from "./load/types.js";
