import { findPicture, leadingPicture, PICTURES } from "../meanings/everyday-pictures.js";
import { groupBy } from "../group-by.js";
import { readName } from "../meanings/read-name.js";
import { SYNONYMS } from "../meanings/vocabulary.js";
import type { NamedIcon } from "./name-icons.js";

const OTHER_WORDS = new Map(SYNONYMS.map((line) => [line[0]!, line]));

/** The pictures that each picture can stand in for, so that a library without them has an answer. */
const STANDS_IN_FOR = groupBy(
  PICTURES.flatMap((picture) => picture.near.slice(0, 1).map((near) => ({ near, picture }))),
  ({ near }) => findPicture(near)?.picture ?? near,
);

/** What people may type for an icon besides its own names: for all of it, and for a part. */
export function relatedWords(icon: NamedIcon): { synonyms: string[]; related: string[] } {
  const name = icon.commonName ?? icon.name;
  // A renamed icon is often known by its old name.
  const names = icon.commonName ? [name] : [name, ...icon.aliases];
  const picture = names.map(findPicture).find(Boolean)?.picture;
  const { words, logo } = readName(name);

  const synonyms = new Set([name, ...(picture?.names ?? []), ...(picture?.words ?? [])]);
  const related = new Set([
    ...(logo ? [] : words.flatMap((word) => OTHER_WORDS.get(word) ?? word)),
    ...(picture || logo ? [] : (leadingPicture(name)?.words ?? [])),
    ...(STANDS_IN_FOR.get(picture ?? name) ?? []).map((other) => other.picture.names[0]!),
  ]);
  const own = [icon.name, ...icon.aliases];
  const isNew = (text: string): boolean => !own.includes(text);
  return {
    synonyms: [...synonyms].filter(isNew),
    related: [...related].filter(
      (text) => isNew(text) && !synonyms.has(text) && !icon.name.split("-").includes(text),
    ),
  };
}
