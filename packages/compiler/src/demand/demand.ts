import type { IconWeight } from "@iconlayer/core";
import { WEIGHTS } from "@iconlayer/core/internal";
import type { Reason } from "../collect/reason.js";

/** Whether missing weights are derived, unless the icon says otherwise. `/lite` never derives. */
export type Derives = boolean | "never";

/** The weights that something may be asked for, each with the first reason found. */
export class Demand {
  readonly weights = new Map<IconWeight, Reason>();
  /** What those who ask do about a missing weight. If they differ, it is left to the runtime. */
  readonly derives = new Set<Derives>();
  /** Whether one of them may give the icon a class. */
  hasClass = false;

  get isAll(): boolean {
    return this.weights.size === WEIGHTS.length;
  }

  get isEmpty(): boolean {
    return this.weights.size === 0;
  }

  add(weight: IconWeight, reason: Reason): this {
    if (!this.weights.has(weight)) this.weights.set(weight, reason);
    return this;
  }

  addAll(reason: Reason): this {
    for (const weight of WEIGHTS) this.add(weight, reason);
    return this;
  }

  deriving(answers: Iterable<Derives>): this {
    for (const answer of answers) this.derives.add(answer);
    return this;
  }

  /** Asks for the glyph exactly as the runtime would have read it. */
  whole(reason: Reason): this {
    return this.addAll(reason).deriving([true, "never"]);
  }

  merge(other: Demand | undefined): this {
    for (const [weight, reason] of other?.weights ?? []) this.add(weight, reason);
    this.hasClass ||= !!other?.hasClass;
    return this.deriving(other?.derives ?? []);
  }
}

export const toWeight = (word: string): IconWeight | undefined =>
  WEIGHTS.find((weight) => weight === word);
