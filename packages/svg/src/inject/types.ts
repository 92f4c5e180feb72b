import type { SvgLoadError } from "../load/svg-load-error.js";
import type { LoadSvgOptions } from "../load/types.js";
import type { ToSvgOptions } from "../to-svg.js";

/** What became of one element. `element` is the one that was given. */
export type InjectResult =
  | { element: Element; svg: SVGSVGElement; cached: boolean; error?: undefined }
  | { element: Element; svg?: undefined; cached?: undefined; error: SvgLoadError };

/** What `Icon` would take from a provider. An element's own attributes win. */
export type InjectSettings = Omit<ToSvgOptions, "label" | "title" | "idPrefix" | "dir">;

export interface InjectSvgOptions extends LoadSvgOptions, InjectSettings {
  /** The URL of a folder that has `name.png` for each `name.svg` that may fail. Default: none. */
  fallbackFolder?: string | undefined;
  /** Called once for each element, when it is replaced or has failed. Default: none. */
  onEach?: ((result: InjectResult) => void) | undefined;
}
