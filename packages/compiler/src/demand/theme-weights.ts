import { iconWeights } from "@iconlayer/core";
import { lookUp } from "@iconlayer/core/internal";
import { because, type Reason } from "../collect/reason.js";
import type { Level, Possible, Provider, Site, System, Table } from "../collect/usage.js";
import { Demand, toWeight } from "./demand.js";

const inTable = <Item>(table: Table<Item>, key: string): Item | undefined =>
  table.byKey.get(key) ?? table.others;

const mayBe = ({ words, unknown }: Possible, word: string): boolean =>
  !!unknown || words.includes(word);

/** Works out which weights the icons of one system, or of none, may be asked for under some providers. */
export class ThemeWeights {
  #inherited?: Demand;

  /** Any of the providers may be above any icon, since the tree is not known at build time. */
  constructor(
    private readonly system: System | undefined,
    private readonly providers: Provider[],
  ) {}

  of({ level }: Site): Demand {
    const demand = new Demand();
    if (this.#addLevel(demand, level, "")) demand.merge(this.#ofLevelsAbove());
    this.#addSizeWeights(demand, level);
    return demand;
  }

  /** What an icon with no variant or weight of its own may get. */
  #ofLevelsAbove(): Demand {
    if (this.#inherited) return this.#inherited;
    const demand = new Demand();
    this.#addVariant(demand, "default", because("the default variant"));
    if (this.system) this.#addLevel(demand, this.system.level, " in a system's defaults");
    for (const { level, unseen } of this.providers) {
      this.#addLevel(demand, level, unseen ? "" : " on a provider");
    }
    return (this.#inherited = demand);
  }

  /** Adds what one level asks for, and says whether it may leave the choice to the levels above. */
  #addLevel(demand: Demand, level: Level, whose: string): boolean {
    const { weight, variant, states, at } = level;
    const reason = (text: string): Reason => because(text + whose, at);
    for (const word of weight.words)
      demand.add(toWeight(word) ?? "regular", reason(`weight "${word}"`));
    for (const word of weight.mayBeUnset ? variant.words : []) {
      this.#addVariant(demand, word, reason(`variant "${word}"`));
    }
    for (const word of states.words) {
      this.#addVariant(demand, word, reason(`variant "${word}" in \`states\``));
    }
    const unknown =
      weight.unknown ?? (weight.mayBeUnset ? variant.unknown : undefined) ?? states.unknown;
    if (unknown) demand.addAll(reason(unknown));
    return weight.mayBeUnset && variant.mayBeUnset;
  }

  #addVariant(demand: Demand, variant: string, reason: Reason): void {
    const own = this.system && inTable(this.system.level.variants, variant);
    if (!own || own.mayBeUnset) demand.add(lookUp(iconWeights, variant) ?? "regular", reason);
    const uses = ({ level }: Provider): boolean =>
      mayBe(level.variant, variant) || mayBe(level.states, variant);
    const through = because(`${reason.because}, through \`variants\``, reason);
    for (const { variants, at } of this.#levelsWithTokens(uses)) {
      const meaning = inTable(variants, variant);
      for (const word of meaning?.words ?? []) demand.add(toWeight(word) ?? "regular", through);
      if (meaning?.unknown) demand.addAll(because(meaning.unknown, at));
    }
  }

  /**
   * A size token may draw another weight where the regular one would be, and then `light` moves a
   * step on. Its strokes are measured against the regular drawing.
   */
  #addSizeWeights(demand: Demand, own: Level): void {
    const tokens = this.#levelsWithTokens(() => true).filter(
      ({ sizeWeights }) => sizeWeights.byKey.size > 0 || sizeWeights.others,
    );
    if (tokens.length === 0) return;
    const [hasRegular, hasLight] = [demand.weights.has("regular"), demand.weights.has("light")];
    const above = [...(this.system ? [this.system] : []), ...this.providers];
    const sizes = [own, ...(own.size.mayBeUnset ? above.map(({ level }) => level) : [])];
    for (const { sizeWeights, at } of tokens) {
      const asked = [...sizeWeights.byKey].filter(([token]) =>
        sizes.some(({ size }) => mayBe(size, token)),
      );
      if (sizeWeights.others) asked.push(["any", sizeWeights.others]);
      for (const [token, { words, unknown }] of asked) {
        const reason = because(`size "${token}"`, at);
        for (const word of hasRegular ? words : words.slice(0, 1)) {
          demand.add(toWeight(word) ?? "regular", reason);
        }
        if (hasLight && words.includes("light")) demand.add("thin", reason);
        if (unknown && (hasRegular || hasLight)) demand.addAll(because(unknown, at));
      }
    }
  }

  /** The levels that may define a token. A system's provider brings the tokens that it uses. */
  #levelsWithTokens(usesToken: (provider: Provider) => boolean): Level[] {
    const systems = this.providers.flatMap((each) => (usesToken(each) && each.system) || []);
    const owners = new Set([...(this.system ? [this.system] : []), ...this.providers, ...systems]);
    return [...owners].map(({ level }) => level);
  }
}
