import { ARROWS } from "./pictures/arrows.js";
import { CONTROLS } from "./pictures/controls.js";
import { STAND_INS } from "./pictures/stand-ins.js";
import { THINGS } from "./pictures/things.js";
import { WORLD } from "./pictures/world.js";
import { readName } from "./read-name.js";

/**
 * One line of the table of everyday pictures, which is model-labelled:
 *
 *     names that libraries give it ~ pictures that can stand in for it : what people search for
 *
 * The better choice comes first. Names that differ only as `vocabulary.ts` says need not be listed.
 * A name that a library uses for another picture is corrected by that library's `commonNames`.
 */
export interface Picture {
  names: readonly string[];
  near: readonly string[];
  words: readonly string[];
}

function readLine(line: string): Picture {
  const [pictures = "", words] = line.split(" : ");
  const [names, near] = pictures.split(" ~ ");
  const toList = (text: string | undefined): string[] => text?.split(" ") ?? [];
  return { names: toList(names), near: toList(near), words: toList(words) };
}

export const PICTURES: readonly Picture[] = [ARROWS, CONTROLS, THINGS, WORLD, STAND_INS].flatMap(
  (table) => table.trim().split("\n").map(readLine),
);

/** Where a name stands in the table. */
export interface Listing {
  picture: Picture;
  /** Its place among the picture's names. */
  rank: number;
}

const BY_SPELLING = new Map<string, Listing>();
const BY_WORDS = new Map<string, Listing>();
for (const picture of PICTURES) {
  picture.names.forEach((name, rank) => {
    const { spelling, key, variant } = readName(name);
    BY_SPELLING.set(spelling, { picture, rank });
    // `settings-2` says nothing of `gear`.
    if (!variant && !BY_WORDS.has(key)) BY_WORDS.set(key, { picture, rank });
  });
}

/** Finds a name as it is spelled, or else in other words: `check-circle` is `circle-check`. */
export function findPicture(name: string): Listing | undefined {
  const { spelling, key, variant, logo } = readName(name);
  if (logo) return undefined;
  return BY_SPELLING.get(spelling) ?? (variant ? undefined : BY_WORDS.get(key));
}

/** The picture that a name starts with: `trash-off` has a `trash` in it. */
export function leadingPicture(name: string): Picture | undefined {
  const words = name.split("-");
  for (let length = words.length - 1; length > 0; length--) {
    const listing = findPicture(words.slice(0, length).join("-"));
    if (listing) return listing.picture;
  }
}
