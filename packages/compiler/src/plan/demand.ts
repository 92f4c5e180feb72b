import type { IconWeight } from "@iconlayer/core";
import { WEIGHTS } from "@iconlayer/core/internal";
import type { SourceFile } from "@iconlayer/scan";
import type { Node } from "oxc-parser";

/** Why a weight is kept, or the whole runtime shipped. */
export interface Reason {
  text: string;
  file?: SourceFile | undefined;
  node?: Node | undefined;
}

export const because = (text: string, at?: Omit<Reason, "text">): Reason => ({
  text,
  file: at?.file,
  node: at?.node,
});

/** The weights that something may be asked for, each with the first reason found. */
export class Demand {
  readonly weights = new Map<IconWeight, Reason>();
  /** Whether those who ask derive missing weights. With both answers, it is left to the runtime. */
  readonly derives = new Set<boolean>();

  get isAll(): boolean {
    return this.weights.size === WEIGHTS.length;
  }

  add(weight: IconWeight, reason: Reason): this {
    if (!this.weights.has(weight)) this.weights.set(weight, reason);
    return this;
  }

  addAll(reason: Reason): this {
    for (const weight of WEIGHTS) this.add(weight, reason);
    return this;
  }

  deriving(answers: Iterable<boolean>): this {
    for (const answer of answers) this.derives.add(answer);
    return this;
  }

  /** Asks for the glyph exactly as the runtime would have read it. */
  whole(reason: Reason): this {
    return this.addAll(reason).deriving([true, false]);
  }

  merge(other: Demand | undefined): this {
    for (const [weight, reason] of other?.weights ?? []) this.add(weight, reason);
    return this.deriving(other?.derives ?? []);
  }
}
