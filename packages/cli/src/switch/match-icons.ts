import type { IconWeight } from "@iconlayer/core";
import { groupBy } from "../group-by.js";
import type { PublishedTags } from "../search-index/read-tags.js";
import type { Confidence } from "./match/judge.js";
import { KnownIcon, knowExport } from "./match/known-icon.js";
import { Matcher } from "./match/matcher.js";
import { ownWeight, type OldIcon } from "./old-icon.js";
import type { Choices } from "./read-map.js";
import type { Choice, Target } from "./target.js";
import { hasWeight, twinOf, weightFor } from "./weights.js";

/** A new icon for an old one, in the weight that suits it. */
export interface Option extends Choice {
  weight: IconWeight;
}

export interface Match {
  old: OldIcon;
  from: KnownIcon;
  uses: number;
  confidence: Confidence;
  /** Why it is not applied, as a clause. None for a sure match. */
  doubt?: string | undefined;
  /** None if the confidence is `none`. */
  to: Option | undefined;
  alternatives: Option[];
  /** The map has settled it. */
  isChosen: boolean;
}

const keyOf = ({ name, set }: OldIcon): string => `${set?.specifier} ${name}`;

function know({ name, set }: OldIcon, published: PublishedTags): KnownIcon {
  if (set) return knowExport(set, name, published);
  const read = (): undefined => undefined;
  return new KnownIcon({ exportName: name, commonName: name, aliases: [], tags: [], read });
}

function toOption(old: OldIcon, from: KnownIcon, { icon, name, weight }: Choice): Option {
  const wanted = weight ?? weightFor(old, from, icon);
  const drawn = hasWeight(icon, wanted) ? wanted : "regular";
  return { icon, name: twinOf(icon, drawn)?.name ?? name, weight: drawn };
}

/** What speaks against a match that is sure of its picture. */
function weightDoubt(match: Match, others: readonly OldIcon[], title: string): string | undefined {
  const { old, from, to } = match;
  if (!old.set) return "only its name is known";
  const wanted = weightFor(old, from, to!.icon);
  if (wanted !== to!.weight) return `${title} does not draw it in the ${wanted} weight`;
  const regular = old.set.library.solidAtRest && old.set.regularOf(old.name);
  const isOneOfTwo =
    regular && others.some(({ set, name }) => set === regular.set && name === regular.name);
  if (isOneOfTwo && to!.weight === "regular") return "it would look the same as its outline";
}

/** A project's icons with their matches. */
export class Matches {
  /** By name. */
  readonly all: Match[];
  readonly #byKey = new Map<string, Match>();

  constructor(
    used: readonly { old: OldIcon; uses: number }[],
    { target, published, choices }: { target: Target; published: PublishedTags; choices: Choices },
  ) {
    const matcher = new Matcher(target.icons);
    const olds = used.map(({ old }) => old);
    for (const [key, group] of groupBy(used, ({ old }) => keyOf(old))) {
      const [{ old }] = group;
      const from = know(old, published);
      const { choices: icons, ...verdict } = matcher.match(from, ownWeight(old) === "fill");
      const options = icons.map((icon) => toOption(old, from, { icon, name: icon.exportName }));
      const to = verdict.confidence === "none" ? undefined : options.shift();
      const uses = group.reduce((sum, each) => sum + each.uses, 0);
      const match: Match = {
        old,
        from,
        uses,
        ...verdict,
        to,
        alternatives: options,
        isChosen: false,
      };
      const doubt = match.confidence === "sure" && weightDoubt(match, olds, target.title);
      const judged: Match = doubt ? { ...match, confidence: "likely", doubt } : match;
      this.#byKey.set(key, withChoice(judged, choices));
    }
    const order = ({ old }: Match): string => `${old.name} ${ownWeight(old) !== "regular"}`;
    this.all = [...this.#byKey.values()].sort((a, b) => (order(a) < order(b) ? -1 : 1));
  }

  of(old: OldIcon): Match {
    return this.#byKey.get(keyOf(old))!;
  }
}

function withChoice(match: Match, choices: Choices): Match {
  const { old, from, to, alternatives } = match;
  // A choice holds under each of an icon's names.
  const icon = old.set?.find(old.name);
  const name = [old.name, icon?.name ?? "", ...(icon?.aliases ?? [])].find((each) =>
    choices.has(each),
  );
  if (name === undefined) return match;
  const choice = choices.get(name);
  const others = [to ?? [], alternatives].flat().filter((each) => each.icon !== choice?.icon);
  const settled = { ...match, alternatives: others, isChosen: true };
  return choice
    ? { ...settled, confidence: "sure", doubt: undefined, to: toOption(old, from, choice) }
    : { ...settled, confidence: "none", doubt: "the map keeps it", to: undefined };
}
