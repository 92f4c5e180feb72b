import { InvalidArgumentError } from "commander";

/** A parser for an option that takes a count from 1 to `most`. */
export function wholeNumber(most = Infinity): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && +value >= 1 && +value <= most) return +value;
    const range = most === Infinity ? "of 1 or more" : `from 1 to ${most}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}
