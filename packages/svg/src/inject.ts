export { injectSvg } from "./inject/inject-svg.js";
export type { InjectResult, InjectSvgOptions } from "./inject/types.js";
