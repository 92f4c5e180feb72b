import { groupBy } from "../../group-by.js";
import { compareMarks, listedCost } from "./compare-marks.js";
import { nameTerms, subjectTerms } from "./icon-terms.js";
import { judge, SAME_DRAWING, type Candidate, type Verdict } from "./judge.js";
import type { KnownIcon } from "./known-icon.js";
import { likeness } from "./likeness.js";
import { NameEvidence, spellingScore, type Tie } from "./name-evidence.js";
import { TermIndex } from "./term-index.js";

export interface Proposal extends Verdict {
  /** Best first. The first is the match, unless the confidence is `none`. */
  choices: KnownIcon[];
}

/** How much each kind of evidence adds to a score, at its strongest. */
const WORTH = { words: 0.62, subjects: 0.3, likeness: 0.4, sameDrawing: 1 };
/** Drawings are the slow part, so only those of the best by words are compared. */
const COMPARED = 8;
/** One that is further behind than this could hardly catch up, and counts as fairly alike. */
const WITHIN_REACH = 0.25;
const FAIRLY_ALIKE = 0.6;
/** A set of up to this many is compared whole, which finds an icon whose name says nothing. */
const SMALL_SET = 600;
const MOST_CHOICES = 6;
/** Counted in place of the shared tags, so that of tied icons the one with most tags does not win. */
const SUBJECTS_BY_TIE: Partial<Record<Tie, number>> = { picture: 1, words: 1, near: 0.6 };
/** At most this many choices come before the icon of the same name. */
const BEFORE_NAMESAKE = 2;

const byScore = (a: Candidate, b: Candidate): number =>
  b.score - a.score || (a.icon.exportName < b.icon.exportName ? -1 : 1);

const isListed = (tie: Tie | undefined): boolean => tie === "picture" || tie === "near";

/** Finds, among one library's icons, the counterparts of another's. */
export class Matcher {
  readonly #icons: readonly KnownIcon[];
  readonly #logos: Map<string | undefined, KnownIcon[]>;
  readonly #byOwnName: Map<string, KnownIcon>;
  readonly #names: NameEvidence;
  readonly #words: TermIndex<KnownIcon>;
  readonly #subjects: TermIndex<KnownIcon>;

  constructor(icons: readonly KnownIcon[]) {
    this.#logos = groupBy(icons, ({ name }) => name.logo);
    this.#icons = this.#logos.get(undefined) ?? [];
    this.#byOwnName = new Map(this.#icons.map((icon) => [icon.ownName, icon]));
    this.#names = new NameEvidence(this.#icons);
    this.#words = new TermIndex(this.#icons, nameTerms);
    this.#subjects = new TermIndex(this.#icons, subjectTerms);
  }

  /** `isSolid` says that the icon is a filled one, which is best compared with filled ones. */
  match(from: KnownIcon, isSolid = false): Proposal {
    const { logo } = from.name;
    const byWords = logo ? this.#sameBrand(from, logo) : this.#byWords(from);
    const isWhole = !logo && this.#icons.length <= SMALL_SET;
    const sketch = from.sketch();
    const compared = byWords.slice(0, isWhole ? Infinity : COMPARED).map((candidate) => {
      if (!isWhole && candidate.score < byWords[0]!.score - WITHIN_REACH) {
        return { ...candidate, score: candidate.score + FAIRLY_ALIKE * WORTH.likeness };
      }
      const weights = isSolid ? (["regular", "fill"] as const) : (["regular"] as const);
      const others = weights.flatMap((weight) => candidate.icon.sketch(weight) ?? []);
      if (!sketch || others.length === 0) return candidate;
      const alike = Math.max(...others.map((other) => likeness(sketch, other)));
      const bonus = alike >= SAME_DRAWING && !candidate.icon.set ? WORTH.sameDrawing : 0;
      // The table vouches for its pictures, even where one library tilts a pin and another does not.
      const counted = isListed(candidate.tie) ? Math.max(alike, FAIRLY_ALIKE) : alike;
      return { ...candidate, alike, score: candidate.score + counted * WORTH.likeness + bonus };
    });
    const icons = compared.sort(byScore).map(({ icon }) => icon);
    const choices = (logo ? icons : this.#withNamesake(from, icons)).slice(0, MOST_CHOICES);
    return { ...judge(from, compared[0]), choices };
  }

  /** People look for the icon of the same name, even if it is another picture. */
  #withNamesake(from: KnownIcon, icons: KnownIcon[]): KnownIcon[] {
    const namesake = this.#byOwnName.get(from.ownName);
    const first = icons.slice(0, BEFORE_NAMESAKE);
    return namesake && first.length > 0 ? [...new Set([...first, namesake, ...icons])] : icons;
  }

  #sameBrand(from: KnownIcon, logo: string): Candidate[] {
    return (this.#logos.get(logo) ?? []).map((icon) => {
      const score = 1 + spellingScore(from, icon) - icon.name.words.length * 0.02;
      return { icon, tie: "picture", score, words: 1, subjects: 1 };
    });
  }

  #byWords(from: KnownIcon): Candidate[] {
    const named = this.#names.of(from);
    const byName = this.#words.compare(nameTerms(from));
    const bySubject = this.#subjects.compare(subjectTerms(from));
    const icons =
      this.#icons.length <= SMALL_SET
        ? this.#icons
        : new Set([...named.keys(), ...byName.keys(), ...bySubject.keys()]);
    return [...icons]
      .map((icon): Candidate => {
        const { tie, score: whole = 0 } = named.get(icon) ?? {};
        const words = byName.get(icon) ?? 0;
        const subjects = bySubject.get(icon) ?? 0;
        const cost = isListed(tie)
          ? listedCost(from.name, icon.name)
          : (compareMarks(from.name, icon.name)?.cost ?? 0);
        const byParts = words * WORTH.words + (icon.name.variant ? spellingScore(from, icon) : 0);
        const tags = ((tie && SUBJECTS_BY_TIE[tie]) ?? subjects) * WORTH.subjects;
        return { icon, tie, words, subjects, score: Math.max(whole, byParts) + tags - cost };
      })
      .sort(byScore);
  }
}
