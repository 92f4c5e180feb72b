import type { Glyph } from "@iconlayer/core";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { because } from "../collect/reason.js";
import { isFromLibrary, type UsedIcon } from "../collect/usage.js";
import type { Demand } from "../demand/demand.js";
import type { Demands } from "../demand/find-demands.js";
import { ownFile } from "../own-package.js";
import type { Mode } from "./build-plan.js";
import { isComponent, type Parts } from "./choose-parts.js";
import { findRoutes } from "./find-routes.js";
import { pruneGlyph, type PrunedGlyph, type WeightOptions } from "./prune-glyph.js";

/** So many derived drawings always weigh more than the code, which spares deriving the rest. */
const MAX_DERIVED = 400;

/** What derivation adds to a bundle. Building this package measures it. */
const derivationBytes = (): number =>
  Number(readFileSync(ownFile("dist/derivation-bytes.txt"), "utf8"));

type Wanted = [UsedIcon, Demand][];

/** Whether the code that derives weights is smaller than the drawings that it would derive. */
function isCodeSmaller(wanted: Wanted, options: WeightOptions): boolean {
  const drawingsOf = ([{ artwork }, demand]: Wanted[number], derivesLate: boolean) =>
    Object.values(pruneGlyph(artwork.read()!, demand, { ...options, derivesLate }).glyph.weights);
  let derived = 0;
  for (const each of wanted) {
    const drawn = Object.values(each[0].artwork.read()!.weights);
    derived += drawingsOf(each, false).filter((drawing) => !drawn.includes(drawing)).length;
    if (derived > MAX_DERIVED) return true;
  }
  // Deriving late also ships each outline, which the app may not draw.
  const bytes = (derivesLate: boolean): number =>
    gzipSync(JSON.stringify(wanted.map((each) => drawingsOf(each, derivesLate)))).length;
  return derived > 0 && bytes(false) > bytes(true) + derivationBytes();
}

/** Whether an icon becomes a glyph, or stays a component and gets one. */
function getsGlyph(
  icon: UsedIcon,
  demand: Demand,
  hasAdapters: boolean,
  options: WeightOptions,
): boolean {
  const { artwork } = icon;
  if (!isFromLibrary(artwork)) return true;
  if (demand.isEmpty || !artwork.read()) return false;
  if (!isComponent(icon)) return true;
  // The adapters would read it as the library has it, and the options change that.
  const isAltered = !!options.onlyWeights || artwork.read() !== artwork.set.read(artwork.name);
  if (isAltered) return artwork.set.library.renders !== "data";
  return !hasAdapters && !!findRoutes(artwork);
}

/** Whether an icon only stands under names which no code can reach. */
const isUnreachable = (icon: UsedIcon, demand: Demand): boolean =>
  demand.isEmpty && icon.slots.size > 0 && !isComponent(icon);

/** Takes the place of such an icon. */
function blankFor({ artwork }: UsedIcon): PrunedGlyph {
  const directional = isFromLibrary(artwork) ? undefined : artwork.read()?.directional;
  const glyph: Glyph = { iconlayer: 1, weights: {}, ...(directional && { directional }) };
  return { glyph, kept: new Map(), needsDerivation: false, lost: () => [] };
}

/** A glyph with its name where `identify` may ask, and in development with the weights that it lost. */
function withNotes(icon: UsedIcon, { glyph, lost }: PrunedGlyph, parts: Parts, mode: Mode): Glyph {
  const isNamed = (!mode.isFinal || parts.has("identify")) && !isComponent(icon);
  const name = isNamed ? icon.artwork.shownName() : undefined;
  const pruned = mode.development ? lost() : [];
  return { ...glyph, ...(name && { name }), ...(pruned.length > 0 && { pruned }) };
}

/** The glyph that each icon ships with, if any. It adds derivation to `parts` where one needs it. */
export function chooseGlyphs(
  demands: Demands,
  parts: Parts,
  options: WeightOptions,
  mode: Mode,
): Map<UsedIcon, PrunedGlyph> {
  const { isFinal } = mode;
  const glyphs = new Map<UsedIcon, PrunedGlyph>();
  const wanted: Wanted = [];
  for (const [icon, demand] of demands.drawn) {
    if (isFinal && isUnreachable(icon, demand)) glyphs.set(icon, blankFor(icon));
    else if (getsGlyph(icon, demand, !isFinal || parts.has("adapters"), options))
      wanted.push([icon, demand]);
  }
  // The runtime knows of no cap, and would derive what `onlyWeights` rules out.
  const derivesLate =
    isFinal && !options.onlyWeights && (parts.has("derivation") || isCodeSmaller(wanted, options));
  const why = derivesLate
    ? "deriving weights takes fewer bytes than their drawings"
    : "this icon may be drawn both with and without derived weights";

  for (const [icon, demand] of wanted) {
    const pruned = pruneGlyph(icon.artwork.read()!, demand, { ...options, derivesLate });
    glyphs.set(icon, { ...pruned, glyph: withNotes(icon, pruned, parts, mode) });
    const isFirst = !derivesLate || !parts.has("derivation");
    if (pruned.needsDerivation && isFirst) parts.add("derivation", because(why, icon.at));
  }
  return glyphs;
}
