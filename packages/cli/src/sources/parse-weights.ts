import type { IconWeight } from "@iconlayer/core";
import { InvalidArgumentError } from "commander";
import { WEIGHT_ORDER } from "./styles.js";

/** Reads `--weights regular,fill`, which may be repeated. The order given makes no difference. */
export function parseWeights(value: string, earlier: IconWeight[] = []): IconWeight[] {
  const names = new Set([...earlier, ...value.split(",").map((name) => name.trim())]);
  const weights = WEIGHT_ORDER.filter((weight) => names.has(weight));
  if (weights.length === names.size) return weights;
  throw new InvalidArgumentError(`List some of these, with commas: ${WEIGHT_ORDER.join(", ")}.`);
}
