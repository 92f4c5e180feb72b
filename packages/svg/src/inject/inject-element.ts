import type { Settings } from "@iconlayer/core/internal";
import { load } from "../load/load.js";
import { entries } from "../load/memory.js";
import { SvgLoadError } from "../load/svg-load-error.js";
import { toError } from "../load/to-error.js";
import { toRequest } from "../load/to-request.js";
import type { Loaded, SvgRequest } from "../load/types.js";
import { holdPlace } from "./hold-place.js";
import { isSizedByFile, measureImage, settleImage } from "./measure-image.js";
import { showFallback } from "./show-fallback.js";
import { toIcon } from "./to-icon.js";
import type { InjectResult, InjectSvgOptions } from "./types.js";

const sourceOf = (element: Element): string | null =>
  element.getAttribute("data-src") ?? element.getAttribute("src");

/** Loading fails with an `SvgLoadError` only, which here is an outcome like any other. */
function toOutcome(error: unknown): SvgLoadError {
  if (error instanceof SvgLoadError) return error;
  throw error;
}

function replace(
  element: Element,
  { glyph, cached }: Loaded,
  theme: Settings,
  request: SvgRequest,
): InjectResult {
  try {
    const svg = toIcon(element, glyph, theme);
    element.replaceWith(svg);
    return { element, svg, cached };
  } catch (cause) {
    // A damaged glyph from `svgCache.set`, or more shapes than the engine takes in one call.
    return { element, error: toError(request, "invalid", "it cannot be drawn", { cause }) };
  }
}

/** Replaces one element. Undefined if it left its parent while its file was loading. */
export async function injectElement(
  element: Element,
  options: InjectSvgOptions,
): Promise<InjectResult | undefined> {
  const { fetchOptions, colorMode, timeout, maxBytes, fallbackFolder, onEach, ...theme } = options;
  const source = sourceOf(element);
  const request = toRequest(source, options);
  const known = entries.get(request.key)?.glyph;
  const loading = load(request).catch(toOutcome);
  const putBack = known ? undefined : holdPlace(element, theme);
  const image = theme.size == null && isSizedByFile(element) ? element : undefined;

  // Not awaited when it is known, so that it is drawn before the call returns.
  const outcome = known ? { glyph: known, cached: true } : await loading;
  const hasFailed = outcome instanceof SvgLoadError;
  if (image && !image.complete && !hasFailed) await settleImage(image);

  putBack?.();
  if (!element.parentNode) return undefined;
  if (sourceOf(element) !== source) return injectElement(element, options);
  const result = hasFailed
    ? { element, error: outcome }
    : replace(element, outcome, { ...theme, ...(image && measureImage(image)) }, request);
  if (result.error) showFallback(element, request.src, fallbackFolder, theme);
  return result;
}
