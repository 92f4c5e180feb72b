import { groupBy } from "../../group-by.js";
import { findPicture, PICTURES } from "../../meanings/everyday-pictures.js";
import type { Picture } from "../../meanings/everyday-pictures.js";
import { isThing, readName } from "../../meanings/read-name.js";
import { FRAMES } from "../../meanings/vocabulary.js";
import type { KnownIcon } from "./known-icon.js";

/** What ties two icons by their whole names, the strongest first. */
export type Tie = "picture" | "words" | "alias" | "near" | "part";

export interface Evidence {
  tie: Tie;
  score: number;
}

const SCORE = { picture: 0.95, words: 0.9, alias: 0.75, near: 0.74, part: 0.56, nearOf: 0.42 };
/** What it costs to be a later stand-in, and to be a later drawing of one picture. */
const STEP = { near: 0.08, drawing: 0.1 };
const SAME_SPELLING = 0.25;
const OTHER_VARIANT = 0.06;

/** For each picture, those that name it as a stand-in. */
const NEAR_OF = groupBy(
  PICTURES.flatMap((picture) => picture.near.map((near) => ({ near, picture }))),
  ({ near }) => findPicture(near)?.picture ?? readName(near).key,
);

/** Looks up a library's icons by whole names: as spelled, in other words, and in the table. */
export class NameEvidence {
  readonly #byPicture: Map<Picture | undefined, KnownIcon[]>;
  readonly #byKey: Map<string, KnownIcon[]>;
  readonly #bySpelling: Map<string, KnownIcon[]>;
  readonly #byAlias: Map<string, { icon: KnownIcon }[]>;

  constructor(icons: readonly KnownIcon[]) {
    const ranked = icons.toSorted((a, b) => rankOf(a) - rankOf(b));
    this.#byPicture = groupBy(ranked, ({ listing }) => listing?.picture);
    this.#byKey = groupBy(icons, ({ name }) => name.key);
    this.#bySpelling = groupBy(icons, ({ name }) => name.spelling);
    const aliases = icons.flatMap((icon) => icon.aliases.map(({ key }) => ({ key, icon })));
    this.#byAlias = groupBy(aliases, ({ key }) => key);
  }

  #drawing(picture: Picture | undefined): KnownIcon[] {
    return (picture && this.#byPicture.get(picture)) ?? [];
  }

  /** The drawings of a name's picture, with the one that is spelled so first. */
  #named(name: string): KnownIcon[] {
    const { key, spelling } = readName(name);
    const listed = this.#drawing(findPicture(name)?.picture);
    const icons = listed.length > 0 ? listed : (this.#byKey.get(key) ?? []);
    const isSpelled = (icon: KnownIcon): number => Number(icon.name.spelling === spelling);
    return icons.toSorted((a, b) => isSpelled(b) - isSpelled(a));
  }

  /** The drawings of the first of the names that has any. */
  #firstNamed(names: readonly string[]): KnownIcon[] {
    return names.map((name) => this.#named(name)).find((icons) => icons.length > 0) ?? [];
  }

  /** The icons that something ties to this one, each with the strongest tie. */
  of(from: KnownIcon): Map<KnownIcon, Evidence> {
    const found = new Map<KnownIcon, Evidence>();
    const add = (icons: readonly KnownIcon[] | undefined, tie: Tie, best: number, step = 0) =>
      icons?.forEach((icon, place) => {
        const score = best - Math.min(place, 2) * step;
        if (!found.has(icon)) found.set(icon, { tie, score: score + spellingScore(from, icon) });
      });
    const { name, aliases, listing } = from;
    const picture = listing?.picture;

    add(this.#drawing(picture), "picture", SCORE.picture, STEP.drawing);
    const namesakes = [this.#bySpelling.get(name.spelling), this.#byKey.get(name.key)];
    // The table knows best where it has both, as it has `pen` and `pencil`.
    const isOther = (icon: KnownIcon): boolean => Boolean(picture && icon.listing);
    const equal = namesakes.flatMap((icons) => icons ?? []);
    add(
      equal.filter((icon) => !isOther(icon)),
      "words",
      SCORE.words,
    );
    picture?.near
      .map((near) => this.#named(near))
      .filter((icons) => icons.length > 0)
      .forEach((icons, place) => add(icons, "near", SCORE.near - place * STEP.near, STEP.drawing));
    const byAlias = [
      ...aliases.flatMap(({ key }) => this.#byKey.get(key) ?? []),
      ...(this.#byAlias.get(name.key) ?? []).map(({ icon }) => icon),
    ];
    add(
      byAlias.filter((icon) => !isOther(icon)),
      "alias",
      SCORE.alias,
    );
    add([...equal, ...byAlias], "near", SCORE.nearOf);
    if (!picture) {
      add(this.#firstNamed(plainerNames(from.commonName)), "part", SCORE.part, STEP.drawing);
    }
    for (const other of NEAR_OF.get(picture ?? name.key) ?? []) {
      add(this.#drawing(other.picture), "near", SCORE.nearOf, STEP.drawing);
    }
    return found;
  }
}

/** A name without its frame, then its ever shorter starts, as long as they name a thing. */
function plainerNames(name: string): string[] {
  const words = name.split("-");
  const unframed = words.filter((word) => !FRAMES.has(word));
  const starts = words.map((_, dropped) => words.slice(0, words.length - dropped));
  return [unframed, ...starts]
    .filter((part) => part.length < words.length)
    .map((part) => part.join("-"))
    .filter((part) => readName(part).words.some(isThing));
}

/** The icon that is called just as the table says comes first, and one listed by an alias last. */
function rankOf({ listing, ownName, commonName }: KnownIcon): number {
  if (!listing || !findPicture(commonName)) return Number.MAX_SAFE_INTEGER;
  return listing.rank + (ownName === listing.picture.names[listing.rank] ? 0 : 0.5);
}

export function spellingScore({ name: from }: KnownIcon, { name: to }: KnownIcon): number {
  // One library's `home-2` is not another's.
  if (from.spelling === to.spelling && !/\d/.test(to.variant)) return SAME_SPELLING;
  return to.variant ? -OTHER_VARIANT : 0;
}
