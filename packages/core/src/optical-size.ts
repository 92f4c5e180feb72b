import { findStrokeWidth } from "./find-stroke-width.js";
import type { Drawing, Glyph } from "./glyph.js";
import { lookUp } from "./look-up.js";
import { scaleWidths } from "./map-attributes.js";
import { readViewBox } from "./read-view-box.js";
import { rememberLatest } from "./remember-latest.js";
import { resolveWeight } from "./resolve-weight.js";
import type { Settings } from "./settings.js";
import { STROKE_FACTORS, type IconWeight } from "./weights.js";
import { withStrokes } from "./with-strokes.js";

/** From bold to one step heavier. */
const HEAVIER = 4 / 3;
/** The outline that takes a solid bold drawing that step, as a share of its box. */
const HEAVIER_OUTLINE = 1 / 32;
/** The cuts of a fill are carved for its drawn strokes. Wider ones than this would close them. */
const WIDEST_FILL = 1.25;

/** What a size token makes of the settings. */
interface OpticalLook {
  weight: IconWeight;
  /** The width of regular strokes, where the token decides it. */
  strokeWidth: number | undefined;
  /** Bold has taken the place of regular, so what was bold must go one step further. */
  isBoldTaken: boolean;
}

/**
 * Undefined unless the size is a token with more than a size. What `props` or a provider says beats
 * the token, and the token beats a system's defaults.
 */
export function resolveOpticalSize(
  settings: Settings,
  theme: Settings,
  props: Settings,
): OpticalLook | undefined {
  const token = lookUp(settings.sizes, settings.size);
  if (typeof token !== "object") return undefined;
  const { providers = theme } = theme;
  const asked = resolveWeight(settings);
  const isExplicit = settings.weight && (props.weight ?? providers.weight);
  const standIn = isExplicit || !token.weight ? "regular" : resolveWeight({ weight: token.weight });

  let weight = asked === "regular" ? standIn : asked;
  // The variant that had the stand-in's weight moves on, to stay distinct.
  if (asked === "light" && standIn === "light") weight = "thin";
  return {
    weight,
    strokeWidth:
      (props.strokeWidth ?? providers.strokeWidth) == null ? token.strokeWidth : undefined,
    isBoldTaken: standIn === "bold" && asked !== "regular",
  };
}

/** The width of a glyph's regular strokes. Where that weight is missing, another one tells. */
function regularWidth({ weights }: Glyph, drawing: Drawing, weight: IconWeight): number {
  if (weights.regular) return findStrokeWidth(weights.regular) ?? 1;
  const factor = drawing[1].strokeScale ?? lookUp<number>(STROKE_FACTORS, weight) ?? 1;
  return (findStrokeWidth(drawing) ?? 1) / Number(factor);
}

const adjust = /* @__PURE__ */ rememberLatest((drawing, factor: number, isHeavier: boolean) => {
  const [tag, root, ...children] = drawing;
  if (isHeavier && !root.stroke && !findStrokeWidth(drawing)) {
    const strokeWidth = (readViewBox(root.viewBox)?.width ?? 0) * HEAVIER_OUTLINE;
    return [tag, { ...root, stroke: root.fill, strokeWidth }, ...children];
  }
  // A stroke with no width of its own is 1 wide.
  const widened = { strokeWidth: root.stroke && 1, ...root };
  return scaleWidths([tag, widened, ...children], isHeavier ? factor * HEAVIER : factor);
});

/**
 * The drawing under a size token's `weight` and `strokeWidth`, or undefined if the size has neither.
 * It scales what `pick` gives, so weights that the compiler derived come out as others do.
 */
export function drawAtOpticalSize(
  glyph: Glyph,
  settings: Settings,
  { theme, props }: { theme: Settings; props: Settings },
  pick: (weight: IconWeight) => Drawing | undefined,
): Drawing | undefined {
  const look = resolveOpticalSize(settings, theme, props);
  const drawing = look && pick(look.weight);
  if (!drawing) return undefined;
  const { weight, strokeWidth, isBoldTaken } = look;

  const isOwnDrawing = drawing !== glyph.weights.regular;
  // A fill with no body to fill is a bold drawing, which `strokeScale` marks.
  const isBold = isOwnDrawing && (weight === "bold" || Boolean(drawing[1].strokeScale));
  let factor = Number(strokeWidth) / regularWidth(glyph, drawing, weight) || 1;
  if (weight === "fill" && isOwnDrawing && !isBold) factor = Math.min(factor, WIDEST_FILL);

  const isHeavier = isBold && isBoldTaken;
  const adjusted = factor !== 1 || isHeavier ? adjust(drawing, factor, isHeavier) : drawing;
  return withStrokes(adjusted, strokeWidth ? { ...settings, strokeWidth: undefined } : settings);
}
