import { groupBy } from "../group-by.js";
import { count } from "../wording.js";
import type { Confidence } from "./match/judge.js";
import type { Match } from "./match-icons.js";

interface JsonMatch {
  from: string;
  to: string | null;
  confidence: Confidence;
  alternatives: string[];
}

/** One match for each name. Where two sets share a name, as an outline and its solid may, the first. */
export const byName = (matches: readonly Match[]): Match[] =>
  [...groupBy(matches, ({ old }) => old.name).values()].map((group) => ({
    ...group[0],
    uses: group.reduce((sum, { uses }) => sum + uses, 0),
  }));

export function toJson(matches: readonly Match[]): { format: 1; matches: JsonMatch[] } {
  return {
    format: 1,
    matches: byName(matches).map(({ old, to, confidence, alternatives }) => ({
      from: old.name,
      to: to?.name ?? null,
      confidence,
      alternatives: alternatives.map(({ name }) => name),
    })),
  };
}

/** The lines that list the icons without a sure match. */
export function describeMatches(matches: readonly Match[]): string[] {
  const lines = matches
    .filter(({ confidence }) => confidence !== "sure")
    .map(({ old, uses, to, doubt }) => {
      const proposal = to ? `perhaps ${to.name}, but ` : "";
      return `  ${old.name} (${count(uses, "use")}): ${proposal}${doubt}.`;
    });
  return lines.length > 0 ? ["Without a sure match, so left as they are:", ...lines] : [];
}

export function countMatches(matches: readonly Match[]): string {
  const named = byName(matches);
  const amount = (wanted: Confidence): number =>
    named.filter(({ confidence }) => confidence === wanted).length;
  return `Matched ${count(named.length, "icon")}: ${amount("sure")} sure, ${amount("likely")} likely, ${amount("none")} none.`;
}
