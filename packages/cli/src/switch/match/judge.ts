import { compareMarks } from "./compare-marks.js";
import type { KnownIcon } from "./known-icon.js";
import type { Tie } from "./name-evidence.js";

export type Confidence = "sure" | "likely" | "none";

/** An icon that may be the match, and the evidence for it. Each measure runs from 0 to 1. */
export interface Candidate {
  icon: KnownIcon;
  score: number;
  tie?: Tie | undefined;
  /** How much of their names the two share. */
  words: number;
  /** How much of their names, aliases and tags. */
  subjects: number;
  /** How alike their drawings are, if both can be read. */
  alike?: number;
}

export interface Verdict {
  confidence: Confidence;
  /** Why it is not sure, as a clause. */
  doubt?: string;
}

/** From this likeness on, two drawings have the same lines. */
export const SAME_DRAWING = 0.995;
/** The likeness that confirms each tie. One word can name two things, as `nut` and `scale` do. */
const CONFIRMED: Partial<Record<Tie, number>> = { picture: 0, words: 0.66, alias: 0.8 };
/** Equal names are less likely to mislead if they have several words, or if the tags agree too. */
const CONFIRMED_IF_PLAIN = 0.35;
const SAME_SUBJECT = 0.6;
/** Nobody has checked the table against a team's own names. */
const CONFIRMED_IN_FOLDER = 0.5;
/** Below all of these, nothing speaks for a match. */
const LEAST = { words: 0.4, subjects: 0.2, alike: 0.85 };

const likely = (doubt: string): Verdict => ({ confidence: "likely", doubt });

function judgeTie(from: KnownIcon, { icon, tie, alike, subjects }: Candidate): Verdict {
  const change = tie === "picture" ? undefined : compareMarks(from.name, icon.name);
  if (change) return likely(`it ${change.text}`);
  const isPlain = tie === "words" && (from.name.words.length > 1 || subjects >= SAME_SUBJECT);
  const needed = isPlain ? CONFIRMED_IF_PLAIN : tie && CONFIRMED[tie];
  if (needed === undefined) return likely("it is a related picture, and not the same");
  const least = icon.set ? needed : Math.max(needed, CONFIRMED_IN_FOLDER);
  return (alike ?? 0) >= least ? { confidence: "sure" } : likely("its drawing differs");
}

const isSupported = ({ tie, words, subjects, alike = 0 }: Candidate): boolean =>
  !!tie || words >= LEAST.words || subjects >= LEAST.subjects || alike >= LEAST.alike;

/** How far the best candidate can be trusted. */
export function judge(from: KnownIcon, best: Candidate | undefined): Verdict {
  if (!best || !isSupported(best)) {
    const doubt = from.name.logo ? "there is no logo of its brand" : "nothing is like it";
    return { confidence: "none", doubt };
  }
  // The same lines need no name, which in a folder may be `icon-17`.
  const isCopy = (best.alike ?? 0) >= SAME_DRAWING && !compareMarks(from.name, best.icon.name);
  return isCopy ? { confidence: "sure" } : judgeTie(from, best);
}
