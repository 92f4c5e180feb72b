export { loadSvg, persistSvgCache, svgCache, SvgLoadError } from "@iconlayer/svg";
export type { LoadSvgOptions, PersistSvgCacheOptions, SvgLoadErrorCode } from "@iconlayer/svg";
export { RemoteIcon } from "../remote/remote-icon.js";
export { remoteIcon } from "../remote/remote-source.js";
export type { RemoteIconOptions, RemoteIconProps } from "../remote/types.js";
