/** How much each term says of one icon. */
export type Terms = ReadonlyMap<string, number>;

/** Finds the items that share terms with a query. A rare term counts for more than a common one. */
export class TermIndex<Item> {
  readonly #holders = new Map<string, { item: Item; amount: number }[]>();
  readonly #lengths = new Map<Item, number>();
  readonly #size: number;

  constructor(items: readonly Item[], termsOf: (item: Item) => Terms) {
    this.#size = items.length;
    const all = items.map((item) => [item, termsOf(item)] as const);
    for (const [item, terms] of all) {
      for (const [term, amount] of terms) {
        if (!this.#holders.has(term)) this.#holders.set(term, []);
        this.#holders.get(term)!.push({ item, amount });
      }
    }
    for (const [item, terms] of all) this.#lengths.set(item, this.#lengthOf(terms));
  }

  /** The root keeps a common word such as `file` from counting for nothing. */
  #rarity(term: string): number {
    return Math.sqrt(Math.log(1 + this.#size / (this.#holders.get(term)?.length ?? 1)));
  }

  #lengthOf(terms: Terms): number {
    let sum = 0;
    for (const [term, amount] of terms) sum += (amount * this.#rarity(term)) ** 2;
    return Math.sqrt(sum);
  }

  /** The cosine, from 0 to 1, of each item that has one of the terms. */
  compare(terms: Terms): Map<Item, number> {
    const length = this.#lengthOf(terms);
    const scores = new Map<Item, number>();
    for (const [term, own] of terms) {
      const weight = (own * this.#rarity(term) ** 2) / length;
      for (const { item, amount } of this.#holders.get(term) ?? []) {
        scores.set(item, (scores.get(item) ?? 0) + (weight * amount) / this.#lengths.get(item)!);
      }
    }
    return scores;
  }
}
