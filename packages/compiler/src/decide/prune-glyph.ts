import type { Glyph, IconWeight } from "@iconlayer/core";
import {
  deriveDrawing,
  nearestDrawing,
  pickDrawing,
  WEIGHTS,
  type Drawing,
} from "@iconlayer/core/internal";
import { because } from "../collect/reason.js";
import { Demand } from "../demand/demand.js";

export interface WeightOptions {
  keepWeights?: readonly IconWeight[] | undefined;
  onlyWeights?: readonly IconWeight[] | undefined;
  /** Whether the runtime derives weights, so that they need not be drawn out here. */
  derivesLate?: boolean | undefined;
}

export interface PrunedGlyph {
  glyph: Glyph;
  /** The weights that it draws as the whole glyph would, and why. */
  kept: Demand["weights"];
  /** Set if it draws them only where the runtime can derive. */
  needsDerivation: boolean;
  /** The weights that it no longer draws. */
  lost(): IconWeight[];
}

function applyOptions(demand: Demand, { keepWeights = [], onlyWeights }: WeightOptions): Demand {
  const wanted = new Demand().merge(demand);
  for (const weight of keepWeights) wanted.add(weight, because("the keepWeights option"));
  if (wanted.weights.size === 0) wanted.add("regular", because("nothing draws it"));
  if (!onlyWeights) return wanted;

  // A glyph whose drawings are only labels tells which allowed weight the runtime would turn to.
  const labels = Object.fromEntries(onlyWeights.map((weight) => [weight, [weight, {}]]));
  const capped = new Demand();
  for (const [weight, reason] of wanted.weights) {
    if (onlyWeights.includes(weight)) capped.add(weight, reason);
  }
  for (const [weight, reason] of wanted.weights) {
    const nearest = nearestDrawing({ iconlayer: 1, weights: labels }, weight)![0] as IconWeight;
    capped.add(nearest, because(`${reason.because}, capped by onlyWeights`, reason));
  }
  return capped;
}

type Weights = Partial<Record<IconWeight, Drawing>>;
type Pick = typeof pickDrawing;

/** The drawn weights from which the runtime gets those that are wanted. */
function sourceWeights(whole: Glyph, wanted: IconWeight[]): Weights {
  const needed = wanted.map((weight) => nearestDrawing(whole, weight));
  const weights: Weights = {};
  for (const weight of WEIGHTS) {
    const drawing = whole.weights[weight];
    if (drawing && (weight === "regular" || needed.includes(drawing))) weights[weight] = drawing;
  }
  return weights;
}

function finishedWeights(whole: Glyph, wanted: IconWeight[], pick: Pick): Weights {
  const weights: Weights = {};
  // A drawing that only stands in for a weight keeps its own name, by which the runtime knows it.
  for (const weight of wanted) {
    const drawing = pick(whole, weight)!;
    weights[[weight, ...WEIGHTS].find((each) => whole.weights[each] === drawing) ?? weight] =
      drawing;
  }
  const isMissed = (weight: IconWeight): boolean =>
    nearestDrawing({ iconlayer: 1, weights }, weight) !== pick(whole, weight);
  for (let weight; (weight = wanted.find(isMissed));) weights[weight] = pick(whole, weight)!;
  return weights;
}

/**
 * The `derive` of a finished glyph. Solid drawings need none, since nothing is derived from them.
 * A lone drawing has it all the same, as the function that makes such glyphs writes it once for all.
 */
function stopDeriving({ regular, ...others }: Weights): false | undefined {
  const isSolid = !!regular && Object.keys(others).length > 0 && !deriveDrawing(regular, "bold");
  return isSolid ? undefined : false;
}

/** The least glyph that draws every demanded weight as the whole one does. */
export function pruneGlyph(whole: Glyph, demand: Demand, options: WeightOptions): PrunedGlyph {
  const kept = applyOptions(demand, options).weights;
  const wanted = WEIGHTS.filter((weight) => kept.has(weight));
  const answers = new Set(
    [...demand.derives].map((each) => each !== "never" && (whole.derive ?? each)),
  );
  const pick = answers.has(true) || answers.size === 0 ? pickDrawing : nearestDrawing;
  const lacking = wanted.filter((weight) => !whole.weights[weight]);
  const needsDerivation = options.derivesLate
    ? pick === pickDrawing && lacking.length > 0
    : // Some systems that draw it derive and some do not, so it must stay as it was read.
      answers.size > 1 &&
      lacking.some((weight) => pickDrawing(whole, weight) !== nearestDrawing(whole, weight));

  const weights = needsDerivation
    ? sourceWeights(whole, wanted)
    : finishedWeights(whole, wanted, pick);
  const derive = needsDerivation ? whole.derive : stopDeriving(weights);
  const glyph: Glyph = {
    iconlayer: 1,
    weights,
    ...(whole.directional && { directional: true }),
    ...(derive !== undefined && { derive }),
  };
  // Bold is quick to derive, and tells whether the others can be.
  const mayHave = (weight: IconWeight): boolean =>
    !!whole.weights[weight] || pick(whole, "bold") !== nearestDrawing(whole, "bold");
  const lost = (): IconWeight[] =>
    WEIGHTS.filter((each) => !kept.has(each) && !glyph.weights[each] && mayHave(each));
  return { glyph, kept, needsDerivation, lost };
}
