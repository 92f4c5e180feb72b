import { groupBy } from "../../group-by.js";
import { count } from "../../wording.js";
import type { Report } from "../report.js";
import { WEIGHT_ORDER, type Vocabulary } from "../styles.js";
import type { Placement } from "./place-files.js";

/** Which words were read as which weights, if any were. */
export function summarizeWeights(placements: readonly Placement[], report: Report): void {
  if (placements.every(({ word }) => !word)) return;
  const sorted = placements.toSorted(
    (a, b) => WEIGHT_ORDER.indexOf(a.weight) - WEIGHT_ORDER.indexOf(b.weight),
  );
  const readings = groupBy(
    sorted,
    ({ word, weight }) => `${word ? `"${word}"` : "no word"} as ${weight}`,
  );
  const parts = [...readings].map(
    ([reading, { length }]) => `${reading} (${count(length, "file")})`,
  );
  report.note(`Read ${parts.join(", ")}.`);
}

/** Warns where a name or a weight may not be what was meant. `locate` gives a path as the user knows it. */
export function warnOfGuesses(
  placements: readonly Placement[],
  vocabulary: Vocabulary,
  locate: (path: string) => string,
  report: Report,
): void {
  const icons = groupBy(placements, ({ name }) => name);
  const isPlainSet = placements.some(({ isSuffix }) => !isSuffix);
  const hasOnlyLight = placements.every(({ weight }) => weight === "regular" || weight === "light");

  for (const { path, name, weight, word, isSuffix, keptApartBy } of placements) {
    if (keptApartBy) {
      report.warn(
        "kept apart",
        `${locate(path)}: is called "${name}", because another folder has a file of its name. To add "${keptApartBy}" to every name in its folder, use --style ${keptApartBy}=own.`,
      );
    }
    if (!isSuffix || !isPlainSet || weight === "regular") continue;
    if (icons.get(name)!.length === 1) {
      report.warn(
        `lone ${word}`,
        `${locate(path)}: is read as "${name}", with only a ${weight} weight. If "${word}" is part of its name, call it ${name}-${word}-regular.svg, or use --style ${word}=own.`,
      );
    } else if (hasOnlyLight && !vocabulary.isGiven("light")) {
      report.warn(
        "light",
        `${locate(path)}: is read as the light weight of "${name}". If it is an icon for a light theme, use --style light=own, and otherwise --style light=light.`,
      );
    }
  }
}
