import { isAnimation, select } from "../svg-element.js";
import type { SvgDocument, SvgElement, Values } from "../svg-element.js";
import { hasGeometry, isSeen } from "./is-seen.js";
import { CHANNELS, isFixed, isResource, paintOf } from "./place-elements.js";
import type { Channel, Placement } from "./place-elements.js";
import { readOpacity, readPaint, type Paint } from "./read-paint.js";

/** A value that an element needs at one of its placements, so that as much is painted as before. */
interface Need {
  element: SvgElement;
  name: string;
  value: string;
  /** Whether it would have that value anyway. */
  isMet: boolean;
}

/** One correction for each element that lacks something. */
interface Reconciled {
  corrections: Need[];
  /** Whether each suits all the placements of its element. */
  isAgreed: boolean;
}

interface ChannelPlan {
  sources: Set<SvgElement>;
  paints: Paint[];
  opacities: Reconciled;
  colorNeeds: Need[];
}

/** What it takes to paint a file in `currentColor`. */
export interface Recoloring {
  /** The elements whose fill, and those whose stroke, is replaced. */
  sources: Record<Channel, Set<SvgElement>>;
  /** The paints that would be lost. */
  paints: Paint[];
  /** The values to set beside them. */
  corrections: Need[];
  /** Whether exactly as much is painted afterwards. */
  isExact: boolean;
}

/** Finer than the 255 steps of alpha that a screen has. */
const OPACITY_DIGITS = 4;

/** The weights of red, green and blue in the alpha that a colour matrix gives. */
const COLOR_TO_ALPHA_CELLS = [15, 16, 17];

/** `currentColor` has no alpha, so that of a replaced colour moves to `fill-opacity` or its twin. */
function opacityNeeds(placements: Placement[], channel: Channel, sources: Set<SvgElement>): Need[] {
  const movedAlpha = (placement: Placement): number =>
    sources.has(placement[channel].source) ? paintOf(placement, channel).alpha : 1;
  if (placements.every((placement) => movedAlpha(placement) === 1)) return [];

  const name = `${channel}-opacity`;
  const needed = (placement: Placement): number =>
    placement[channel].opacity * movedAlpha(placement);
  return placements.map((placement) => {
    const { element, own, parent } = placement;
    const unaided = readOpacity(own[name]) ?? (parent ? needed(parent) : 1);
    const value = `${Number(needed(placement).toFixed(OPACITY_DIGITS))}`;
    return { element, name, value, isMet: unaided === needed(placement) && !isResource(element) };
  });
}

/** A shape may be both drawn and in a mask, where its `currentColor` must be the colour that it had. */
function colorNeeds(placements: Placement[], channel: Channel, sources: Set<SvgElement>): Need[] {
  return placements.flatMap((placement) => {
    const { paint, source } = placement[channel];
    const isReplaced = sources.has(source);
    if (placement.role !== "fixed" || !hasGeometry(placement)) return [];
    if (!isReplaced && paint.kind !== "current") return [];
    const { opaque, text } = paintOf(placement, channel);
    const value = isReplaced && opaque ? opaque : text;
    return { element: placement.color.source, name: "color", value, isMet: !isReplaced };
  });
}

function reconcile(needs: Need[]): Reconciled {
  const unmet = new Map(needs.filter(({ isMet }) => !isMet).map((need) => [need.element, need]));
  const isAgreed = needs.every(
    ({ element, value }) => (unmet.get(element)?.value ?? value) === value,
  );
  return { corrections: [...unmet.values()], isAgreed };
}

function turnsColorToAlpha({ attributes: { type, values = "" } }: SvgElement): boolean {
  const cells = values.split(/[ ,]+/);
  return type === "luminanceToAlpha" || COLOR_TO_ALPHA_CELLS.some((at) => Number(cells[at]));
}

/** Whether a colour can reach a mask or a filter by a way that the placements do not show. */
function hasHiddenDependence({ index, rules }: SvgDocument, placements: Placement[]): boolean {
  const fixed = placements.filter(({ role }) => role === "fixed");
  const setsPaint = ({ fill, stroke, color }: Values): boolean => Boolean(fill ?? stroke ?? color);
  const setsMarker = ({ own }: Placement): boolean =>
    Object.keys(own).some((name) => name.startsWith("marker"));
  return (
    select(index, "feColorMatrix").some(turnsColorToAlpha) ||
    fixed.some(setsMarker) ||
    (fixed.length > 0 && rules.some(({ declarations }) => setsPaint(declarations)))
  );
}

/** Whether the placements hold every opacity that there will be, so that alpha can move to it. */
function canMoveAlpha({ index, rules }: SvgDocument, placements: Placement[]): boolean {
  const isKnown = (placement: Placement): boolean =>
    CHANNELS.every((channel) => {
      const { paint, opacity } = placement[channel];
      // A context paint takes another element's colour, but not its opacity.
      return !Number.isNaN(opacity) && !/^context/i.test(paint.text);
    });
  return rules.length === 0 && !select(index, "*").some(isAnimation) && placements.every(isKnown);
}

/** Where a sheet is left to the browser, any of these paints may turn out to be the one that is seen. */
function contendingPaints(
  { root, rules }: SvgDocument,
  name: string,
  sources: Set<SvgElement>,
): Paint[] {
  const blocks = rules.map(({ declarations }) => declarations);
  for (const element of sources) {
    if (element.probableStyle && element !== root) blocks.push(element.attributes, element.style);
  }
  return blocks
    .flatMap((block) => readPaint(block[name]) ?? [])
    .filter(({ kind, alpha }) => kind !== "current" && alpha > 0);
}

/** The paints that are seen in one channel, and the elements that set them. */
function findSources(
  placements: Placement[],
  channel: Channel,
): { seen: Paint[]; sources: Set<SvgElement> } {
  const seen: Paint[] = [];
  const sources = new Set<SvgElement>();
  for (const placement of placements.filter(({ role }) => role === "drawn")) {
    const { paint, source } = placement[channel];
    const isVisible = isSeen(placement, channel);
    // Derived weights start from the root's paint, even where no shape inherits it.
    const isRootColor = !placement.parent && paint.kind === "color" && paint.alpha > 0;
    if (isVisible) seen.push(paintOf(placement, channel));
    if (isVisible || isRootColor || paint.kind === "current") sources.add(source);
  }
  return { seen, sources };
}

function planChannel(
  document: SvgDocument,
  placements: Placement[],
  channel: Channel,
): ChannelPlan {
  const { seen, sources } = findSources(placements, channel);
  return {
    sources,
    paints: [...seen, ...contendingPaints(document, channel, sources)],
    opacities: reconcile(opacityNeeds(placements, channel, sources)),
    colorNeeds: colorNeeds(placements, channel, sources),
  };
}

export function planRecoloring(document: SvgDocument, placements: Placement[]): Recoloring {
  const fill = planChannel(document, placements, "fill");
  const stroke = planChannel(document, placements, "stroke");
  const paints = [...fill.paints, ...stroke.paints];
  const opacities = [...fill.opacities.corrections, ...stroke.opacities.corrections];
  const colors = reconcile([...fill.colorNeeds, ...stroke.colorNeeds]);

  const movesAlpha = opacities.length > 0 || paints.some(({ alpha }) => alpha < 1);
  const isExact =
    [fill.opacities, stroke.opacities, colors].every(({ isAgreed }) => isAgreed) &&
    colors.corrections.every(({ element }) => isFixed(element)) &&
    !hasHiddenDependence(document, placements) &&
    (!movesAlpha || canMoveAlpha(document, placements));
  return {
    sources: { fill: fill.sources, stroke: stroke.sources },
    paints,
    corrections: [...opacities, ...colors.corrections],
    isExact,
  };
}
