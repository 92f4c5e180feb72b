import { findStrokeWidth } from "./find-stroke-width.js";
import type { Drawing, Glyph } from "./glyph.js";
import { lookUp } from "./look-up.js";
import { readViewBox } from "./read-view-box.js";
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

/** A solid drawing has no stroke to widen, so it gets one. */
function outline([tag, root, ...shapes]: Drawing): Drawing {
  const strokeWidth = (readViewBox(root.viewBox)?.width ?? 0) * HEAVIER_OUTLINE;
  return [tag, { ...root, stroke: root.fill, strokeWidth }, ...shapes];
}

/** A stroke with no width of its own is 1 wide. */
const widthOf = (drawing: Drawing | undefined) =>
  drawing && findStrokeWidth(drawing, { strokeWidth: 1 });

/** The width of a weight's strokes under a token, from the width that they are `drawn` with. */
function opticalWidth(
  look: OpticalLook,
  drawn: number,
  regular: Drawing | undefined,
  weight: IconWeight,
): number {
  // Where the regular weight is missing, the usual ratio tells its width.
  const regularWidth = widthOf(regular) ?? drawn / (lookUp<number>(STROKE_FACTORS, weight) ?? 1);
  const factor = Number(look.strokeWidth) / regularWidth || 1;
  if (weight === "fill") return drawn * Math.min(factor, WIDEST_FILL);
  return drawn * factor * (weight === "bold" && look.isBoldTaken ? HEAVIER : 1);
}

/**
 * The drawing under a size token's `weight` and `strokeWidth`, or undefined if the size has neither.
 * It measures what `pick` gives, so weights that the compiler derived come out as others do.
 */
export function drawAtOpticalSize(
  glyph: Glyph,
  settings: Settings,
  theme: Settings,
  props: Settings,
  pick: (weight: IconWeight) => Drawing | undefined,
): Drawing | undefined {
  const look = resolveOpticalSize(settings, theme, props);
  const drawing = look && pick(look.weight);
  if (!drawing) return undefined;
  const { regular } = glyph.weights;
  // A fill with no body to fill is a bold drawing, which this marks.
  const { strokeScale } = drawing[1];
  const picked = drawing === regular ? "regular" : look.weight;
  const weight = strokeScale ? "bold" : picked;
  const isHeavier = look.isBoldTaken && weight === "bold";
  const drawn = widthOf(drawing);
  if (!drawn && isHeavier) return outline(drawing);
  const isDecided = look.strokeWidth || (isHeavier && settings.strokeWidth == null);
  if (!drawn || !isDecided) return withStrokes(drawing, settings);
  // `withStrokes` multiplies by `strokeScale` itself.
  const strokeWidth = opticalWidth(look, drawn, regular, weight) / Number(strokeScale ?? 1);
  return withStrokes(drawing, { ...settings, strokeWidth });
}
