import { groupBy } from "../../group-by.js";
import { COMMON_NOUNS, type Vocabulary } from "../styles.js";
import { isSize, withoutSuffix, type Entry } from "./entry.js";

/** A stem read as an icon's name and a weight's word. */
interface Reading {
  entry: Entry;
  base: string;
  word: string;
  /** As in `heart-fill-16`. */
  isBeforeSize: boolean;
}

function readStem(entry: Entry, vocabulary: Vocabulary): Reading | undefined {
  if (entry.isWhole) return undefined;
  const lastWord = entry.stem.slice(entry.stem.lastIndexOf("-") + 1);
  const isBeforeSize = isSize(lastWord) && lastWord !== entry.stem;
  const name = isBeforeSize ? withoutSuffix(entry.stem, lastWord) : entry.stem;
  const word = vocabulary.suffixOf(name);
  if (!word || !vocabulary.weightOf(word)) return undefined;
  const base = withoutSuffix(name, word) + (isBeforeSize ? `-${lastWord}` : "");
  return { entry, base, word, isBeforeSize };
}

/** Judges each reading by the other files of the source. */
class Evidence {
  readonly #byStem: Map<string, Entry[]>;
  readonly #byBase: Map<string, Reading[]>;

  constructor(
    entries: readonly Entry[],
    readings: readonly Reading[],
    readonly vocabulary: Vocabulary,
  ) {
    this.#byStem = groupBy(entries, ({ stem }) => stem);
    this.#byBase = groupBy(readings, ({ base }) => base);
  }

  /** `regular/text-bold` is not bold. `outlined/home-fill` is a fill, unless a folder holds that. */
  #contradictsFolder({ entry, base, word }: Reading): boolean {
    const [stated, own] = [entry.word, word].map((each) => this.vocabulary.weightOf(each));
    if (!stated || stated === own) return false;
    if (stated !== "regular" || own !== "fill") return true;
    const weights = this.#byStem.get(base)?.map((it) => this.vocabulary.weightOf(it.word));
    return !weights?.includes("regular") || weights.includes("fill");
  }

  /** The weights that other files name for the same icon. */
  #namedWeights({ base, entry }: Reading): Set<string | undefined> {
    const words = [
      ...(this.#byBase.get(base) ?? []).filter((it) => it.entry !== entry).map((it) => it.word),
      ...(this.#byStem.get(base) ?? []).flatMap((it) => it.word ?? []),
    ];
    return new Set(words.map((word) => this.vocabulary.weightOf(word)));
  }

  #hasPartner(reading: Reading): boolean {
    const others = this.#namedWeights(reading);
    others.delete(this.vocabulary.weightOf(reading.word));
    const isBareNeighbor = ({ word, categories }: Entry): boolean =>
      !word && categories.join() === reading.entry.categories.join();
    const hasBareFile = this.#byStem.get(reading.base)?.some(isBareNeighbor) ?? false;
    if (COMMON_NOUNS.has(reading.word)) return others.size > 0 && !hasBareFile;
    return others.size > 0 || hasBareFile;
  }

  /** Whether the stem is a name as it stands, though it ends like a weight. */
  #isWhole({ entry: { stem } }: Reading): boolean {
    const isInOtherWeight = this.#byStem.get(stem)!.some((twin) => {
      const reading = readStem(twin, this.vocabulary);
      return !reading || this.#contradictsFolder(reading);
    });
    // `traffic-light-bold` builds on `traffic-light`, unless its regular weight is another file.
    const builders = (this.#byBase.get(stem) ?? []).filter((it) => !this.#contradictsFolder(it));
    const weights = new Set(builders.map(({ word }) => this.vocabulary.weightOf(word)));
    return (
      isInOtherWeight || (weights.size > 0 && !(weights.has("regular") && weights.has("fill")))
    );
  }

  #isColorScheme({ entry, word }: Reading): boolean {
    const dark = entry.stem.replace(/-light(?!.*-light)/, "-dark");
    return word === "light" && !this.vocabulary.isGiven(word) && this.#byStem.has(dark);
  }

  accepts(reading: Reading): boolean {
    if (this.#isWhole(reading) || this.#isColorScheme(reading)) return false;
    const { entry, word, isBeforeSize } = reading;
    const isSure = this.vocabulary.isSure(word) && (entry.word ?? word) === word && !isBeforeSize;
    return isSure || this.#hasPartner(reading);
  }
}

/** Moves the word at the end of a stem to the weight, where the other files bear that reading out. */
export function readSuffixes(entries: readonly Entry[], vocabulary: Vocabulary): void {
  const readings = entries.flatMap((entry) => readStem(entry, vocabulary) ?? []);
  const evidence = new Evidence(entries, readings, vocabulary);
  for (const { entry, base, word } of readings.filter((each) => evidence.accepts(each))) {
    entry.stem = base;
    if (vocabulary.weightOf(entry.word) === vocabulary.weightOf(word)) continue;
    entry.word = word;
    entry.isSuffix = true;
  }
}
