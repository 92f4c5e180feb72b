import { groupBy } from "../../group-by.js";
import { findPicture, leadingPicture, PICTURES } from "../../meanings/everyday-pictures.js";
import type { Picture } from "../../meanings/everyday-pictures.js";
import { readName } from "../../meanings/read-name.js";
import type { KnownIcon } from "./known-icon.js";

/** What ties two icons by their whole names, the strongest first. */
export type Tie = "picture" | "words" | "alias" | "near" | "part";

export interface Evidence {
  tie: Tie;
  score: number;
}

const SCORE = { picture: 0.95, words: 0.9, alias: 0.75, near: 0.7, nearOf: 0.5, part: 0.48 };
/** What each place further down a list of choices costs. */
const STEP = 0.06;
const SAME_SPELLING = 0.15;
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

  #named(name: string): KnownIcon[] {
    const listed = this.#drawing(findPicture(name)?.picture);
    return listed.length > 0 ? listed : (this.#byKey.get(readName(name).key) ?? []);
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

    add(this.#drawing(picture), "picture", SCORE.picture, STEP);
    const namesakes = [this.#bySpelling.get(name.spelling), this.#byKey.get(name.key)];
    // The table knows best where it has both, as it has `pen` and `pencil`.
    const isOther = (icon: KnownIcon): boolean => Boolean(picture && icon.listing);
    const equal = namesakes.flatMap((icons) => icons ?? []);
    add(
      equal.filter((icon) => !isOther(icon)),
      "words",
      SCORE.words,
    );
    picture?.near.forEach((near, place) =>
      add(this.#named(near), "near", SCORE.near - place * STEP, STEP),
    );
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
    for (const other of NEAR_OF.get(picture ?? name.key) ?? []) {
      add(this.#drawing(other.picture), "near", SCORE.nearOf, STEP);
    }
    if (!picture) add(this.#drawing(leadingPicture(from.commonName)), "part", SCORE.part, 2 * STEP);
    return found;
  }
}

/** An icon that is listed only by an alias comes last. */
function rankOf({ listing, commonName }: KnownIcon): number {
  return listing && findPicture(commonName) ? listing.rank : Number.MAX_SAFE_INTEGER;
}

export function spellingScore({ name: from }: KnownIcon, { name: to }: KnownIcon): number {
  // One library's `home-2` is not another's.
  if (to.variant) return -OTHER_VARIANT;
  return from.spelling === to.spelling ? SAME_SPELLING : 0;
}
