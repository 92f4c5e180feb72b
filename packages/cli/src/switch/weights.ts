import type { IconWeight } from "@iconlayer/core";
import { DIRECTIONS, LINE_WORDS } from "../meanings/vocabulary.js";
import type { KnownIcon } from "./match/known-icon.js";
import { likeness } from "./match/likeness.js";
import { ownWeight, type OldIcon } from "./old-icon.js";

/** A filled drawing that is this much less alike than the outline is another picture. */
const MARGIN = 0.1;

/** A chevron or a plus has no inside. Libraries fill them by turning them into other shapes. */
export const isOnlyLines = ({ name, listing }: KnownIcon): boolean =>
  [name.words, listing?.picture.names[0]!.split("-") ?? []].some(
    (words) =>
      words.length > 0 && words.every((word) => LINE_WORDS.has(word) || DIRECTIONS.has(word)),
  );

export const hasWeight = (icon: KnownIcon, weight: IconWeight): boolean =>
  weight === "regular" || !!icon.read()?.weights[weight];

/** The weight in which a new icon looks most as an old one does. It may lack that weight. */
export function weightFor(old: OldIcon, from: KnownIcon, to: KnownIcon): IconWeight {
  const weight = ownWeight(old);
  if (weight !== "fill") return weight;
  if (isOnlyLines(from)) return "regular";
  if (!old.set?.library.solidAtRest) return weight;
  // Here a solid icon says nothing that an outline does not, so the nearer drawing will do.
  const [own, regular, fill] = [from.sketch(), to.sketch(), to.sketch("fill")];
  const isOther = own && regular && fill && likeness(own, fill) < likeness(own, regular) - MARGIN;
  return hasWeight(to, "fill") && !isOther ? "fill" : "regular";
}

/** The export that draws an icon in a weight, if the weight has an export to itself. */
export function twinOf(
  { set, exportName }: KnownIcon,
  weight: IconWeight,
): { name: string; specifier: string } | undefined {
  const twin = set?.twins(exportName)[weight];
  return twin && { name: twin.name, specifier: twin.set.specifier };
}
