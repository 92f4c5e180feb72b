import { installedIconSets } from "@iconlayer/scan";
import { printable } from "../printable.js";
import { brandNames, writeBrand } from "./brand/write-brand.js";
import { describeMatches, toJson } from "./describe-matches.js";
import { Matches } from "./match-icons.js";
import type { OldIcon } from "./old-icon.js";
import { readMap, type Choices } from "./read-map.js";
import { reviewSheet, SHEET_MARK } from "./review/review-sheet.js";
import { rewriteCode } from "./rewrite-code.js";
import { openRun, type Run } from "./run.js";
import { surveyProject } from "./survey/survey-project.js";
import { writeOwnFile } from "./write-own-file.js";

export interface SwitchOptions {
  from?: string;
  to: string;
  write?: boolean;
  json?: boolean;
  review?: string;
  map?: string;
  brand?: string;
  out?: string;
}

type Used = { old: OldIcon; uses: number }[];

/** A map may name icons that the code no longer uses, as it does after a first run. */
function readChoices(
  path: string | undefined,
  { target, opened, isOld }: Run,
  used: Used,
): Choices {
  if (path === undefined) return new Map();
  const names = used.map(({ old }) => old.name);
  const has = (name: string): boolean =>
    names.includes(name) ||
    installedIconSets(opened.dir).some(
      (set) => isOld({ library: set.library, set: set.specifier }) && set.find(name),
    );
  return readMap(path, target, { has, used: names });
}

/** Matches the icons, and writes the sheet and the JSON if they are asked for. */
function match(run: Run, used: Used, { map, review, json }: SwitchOptions): Matches {
  const matches = new Matches(used, { ...run, choices: readChoices(map, run, used) });
  if (review) writeOwnFile(review, reviewSheet(matches.all, run.target), SHEET_MARK);
  if (json) console.log(JSON.stringify(toJson(matches.all), null, 2));
  return matches;
}

export async function runSwitch(given: string, options: SwitchOptions): Promise<void> {
  const { brand, review } = options;
  const run = await openRun(given, options);
  const lines: string[] = [];
  if (brand) {
    const names = brandNames(run, brand);
    const matches = match(
      run,
      names.map(({ old }) => ({ old, uses: 1 })),
      options,
    );
    lines.push(...writeBrand(run, names, matches, brand));
  } else {
    const survey = surveyProject(run.opened, run.isOld);
    const used = survey.icons
      .filter(({ file }) => survey.mayChange(file))
      .map((old) => {
        const ends = old.sites.length + old.inLayer.length;
        return { old, uses: old.form === "value" ? 1 : ends };
      });
    const matches = match(run, used, options);
    lines.push(
      ...describeMatches(matches.all),
      ...(await rewriteCode(run, survey, matches, options)),
    );
  }
  if (review)
    lines.push(`Open ${review} to compare the icons, and give the file that it saves to --map.`);
  console.error(lines.map(printable).join("\n"));
}
