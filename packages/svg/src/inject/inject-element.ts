import type { Settings } from "@iconlayer/core/internal";
import { load } from "../load/load.js";
import { entries } from "../load/memory.js";
import type { SvgLoadError } from "../load/svg-load-error.js";
import { toError } from "../load/to-error.js";
import { toRequest } from "../load/to-request.js";
import type { Loaded } from "../load/types.js";
import { holdPlace } from "./hold-place.js";
import { isSizedByFile, measureImage, settleImage } from "./measure-image.js";
import { showFallback } from "./show-fallback.js";
import { toIcon } from "./to-icon.js";
import type { InjectResult, InjectSvgOptions } from "./types.js";

const sourceOf = (element: Element): string | null =>
  element.getAttribute("data-src") ?? element.getAttribute("src");

/** Replaces one element. Undefined if it left its parent while its file was loading. */
export async function injectElement(
  element: Element,
  options: InjectSvgOptions,
): Promise<InjectResult | undefined> {
  const { fetchOptions, colorMode, timeout, maxBytes, fallbackFolder, onEach, ...rest } = options;
  const theme = rest as Settings;
  const source = sourceOf(element);
  const request = toRequest(source, options);
  const known = entries.get(request.key)?.glyph;
  const loading = load(request);

  const putBack = known ? undefined : holdPlace(element, theme);

  const measured = theme.size == null && isSizedByFile(element) ? element : undefined;
  let loaded: Loaded | undefined;
  let error: SvgLoadError | undefined;
  try {
    // Not awaited when it is known, so that it is drawn before the call returns.
    loaded = known ? { glyph: known, cached: true } : await loading;
    if (measured && !measured.complete) await settleImage(measured);
  } catch (failure) {
    error = failure as SvgLoadError;
  }

  putBack?.();
  if (!element.parentNode) return undefined;
  if (sourceOf(element) !== source) return injectElement(element, options);
  if (loaded) {
    try {
      const sized = { ...theme, ...(measured && measureImage(measured)) };
      const svg = toIcon(element, loaded.glyph, sized);
      element.replaceWith(svg);
      return { element, svg, cached: loaded.cached };
    } catch (cause) {
      // A damaged glyph from `svgCache.set`, or more shapes than the engine takes in one call.
      error = toError(request, "invalid", "it cannot be drawn", { cause });
    }
  }
  showFallback(element, request.src, fallbackFolder, theme);
  return { element, error: error! };
}
