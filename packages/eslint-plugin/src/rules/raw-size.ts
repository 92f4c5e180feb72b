import type { FileFacts } from "../facts/file-facts.js";
import { constantsIn } from "../facts/values.js";
import type { Fault } from "../fault.js";
import { holdsEverywhere } from "../system/holds-everywhere.js";
import { BUILT_IN, type SizeToken, type Tokens } from "../system/read-system.js";
import { setTo } from "../remedies/set-to.js";

/** What a `rem` is unless the page says otherwise. It only chooses the token to suggest. */
const REM = 16;

/** A size that is fixed. One in `em` or `%` follows its surroundings, as no token does. */
function lengthOf(size: unknown): { pixels: number; isRem: boolean } | undefined {
  const [, amount, unit] = /^(\d*\.?\d+)(px|rem)?$/.exec(String(size)) ?? [];
  const isRem = unit === "rem";
  return amount === undefined ? undefined : { pixels: +amount * (isRem ? REM : 1), isRem };
}

/** Of two that are as near, one that changes nothing else comes first. */
function nearestToken({ sizes }: Tokens, pixels: number): [string, SizeToken] | undefined {
  const distanceOf = ({ size }: SizeToken): number => Math.abs(lengthOf(size)!.pixels - pixels);
  return [...sizes]
    .filter(([, { size }]) => lengthOf(size))
    .sort(
      ([, a], [, b]) => distanceOf(a) - distanceOf(b) || +a.changesDrawing - +b.changesDrawing,
    )[0];
}

export function* rawSize(facts: FileFacts): Iterable<Fault> {
  for (const setting of facts.settings) {
    const { prop, taker, values, written } = setting;
    if (prop !== "size") continue;
    const system = taker.system && facts.around.systemAt(taker.system);
    const tokens = system ?? BUILT_IN;
    for (const size of new Set(constantsIn(values))) {
      const length = tokens.sizes.has(String(size)) ? undefined : lengthOf(size);
      const [token, meaning] = (length && nearestToken(tokens, length.pixels)) || [];
      if (!token || !meaning) continue;
      const isEqual = JSON.stringify(lengthOf(meaning.size)) === JSON.stringify(length);
      const isSafe =
        isEqual && !meaning.changesDrawing && holdsEverywhere(facts, setting, ["sizes", token]);
      const given = JSON.stringify(size);
      yield {
        node: written,
        subject: String(size),
        message: isEqual
          ? `The size ${given} is the token "${token}". Write the token, so that the theme decides its size.`
          : `The size ${given} is not on the scale. The nearest token is "${token}" (${String(meaning.size)}).`,
        remedy: () => setTo(facts.file, setting, { from: size, to: token, isSafe }),
      };
    }
  }
}
