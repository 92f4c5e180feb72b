import type { IconWeight } from "@iconlayer/core";
import { InvalidArgumentError, type Command } from "commander";
import { WEIGHT_ORDER } from "./styles.js";

export interface WeightOptions {
  weights?: IconWeight[];
  derive?: boolean;
}

/** Reads `--weights regular,fill`, which may be repeated. The order given makes no difference. */
export function parseWeights(value: string, earlier: IconWeight[] = []): IconWeight[] {
  const names = new Set([...earlier, ...value.split(",").map((name) => name.trim())]);
  const weights = WEIGHT_ORDER.filter((weight) => names.has(weight));
  if (weights.length === names.size) return weights;
  throw new InvalidArgumentError(`List some of these, with commas: ${WEIGHT_ORDER.join(", ")}.`);
}

/** Adds the options of the commands that can write derived weights out. */
export function addWeightOptions(command: Command, byDefault: string): Command {
  return command
    .option("--weights <list>", `the weights to write (default: ${byDefault})`, parseWeights)
    .option("--no-derive", "leave out the weights that would be derived from a stroke icon");
}
