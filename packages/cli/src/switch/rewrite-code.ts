import { relativePath } from "@iconlayer/scan";
import { applyRewrites } from "../rewrite/apply-rewrites.js";
import { missingDependency } from "../rewrite/missing-dependency.js";
import type { Rewrite } from "../rewrite/rewrite-of.js";
import { count } from "../wording.js";
import { adviceOn } from "./advice.js";
import { countMatches } from "./describe-matches.js";
import { editFiles } from "./edit/edit-files.js";
import type { Export } from "./edit/new-imports.js";
import type { Matches } from "./match-icons.js";
import { placeName, type IconPlan } from "./plan/icon-plans.js";
import { planSwitch, type SwitchPlan } from "./plan/plan-switch.js";
import type { Run } from "./run.js";
import type { Survey } from "./survey/survey-project.js";
import { twinOf } from "./weights.js";

function exportFor(
  { modules }: Run,
  { planner }: SwitchPlan,
  { use, option, weight }: IconPlan,
): Export {
  const { icon } = option!;
  if (!icon.set) {
    // Iconlayer takes a glyph, and anything else needs a component.
    const isGlyph = use.inLayer.length > 0 && use.sites.length + use.lost.length === 0;
    const name = isGlyph ? icon.exportName : `${icon.exportName.replace(/_$/, "")}Icon`;
    return { name, specifier: modules!.specifierFor(use.file.path, name) };
  }
  const name = option!.weight === "regular" ? option!.name : icon.exportName;
  return (
    twinOf(icon, weight) ?? { name, specifier: planner.serverEntry(use.file) ?? icon.set.specifier }
  );
}

/** What the rewritten files import, and the project does not have yet. */
function describeNeeds(
  { target, modules }: Run,
  files: readonly Rewrite[],
  write = false,
): string[] {
  const needed = target.library?.package ?? "@iconlayer/react";
  const importing = files.filter(({ after }) => !target.library || after.includes(needed));
  const lines = [
    missingDependency(
      needed,
      importing.map(({ path }) => path),
    ) ?? [],
  ].flat();
  if (!modules?.isMissing) return lines;
  const out = relativePath(".", modules.dir);
  return [...lines, `${write ? "Wrote" : "Would write"} the modules of ${target.title} to ${out}.`];
}

/** Prints the diff or writes the files, and returns the lines that say what was done and left. */
export async function rewriteCode(
  run: Run,
  survey: Survey,
  matches: Matches,
  { write, json }: { write?: boolean; json?: boolean },
): Promise<string[]> {
  const { opened, target, modules } = run;
  const plan = planSwitch(opened, survey, matches, target);
  const files = editFiles(plan, {
    ...opened,
    target,
    exportFor: (icon) => exportFor(run, plan, icon),
  });
  if (write && modules?.isMissing) modules.write();
  if (write || !json) await applyRewrites(files, { root: opened.root, write });

  const lines = [
    ...new Set(plan.left.map((each) => `  ${placeName(each)}  ${each.what}: ${each.why}.`)),
  ];
  if (lines.length > 0) lines.unshift("Left as it is:");
  lines.push(...adviceOn(run, plan, survey));
  lines.push(...describeNeeds(run, files, write));
  const own = plan.icons.filter(({ use }) => survey.mayChange(use.file));
  const staying = own.filter((each) => each.left);
  const left = staying.filter(({ isUnmatched }) => isUnmatched).length + plan.left.length;
  const work = `${count(own.length - staying.length, "use")} in ${count(files.length, "file")}`;
  const done = write ? `Switched ${work}` : `Would switch ${work}`;
  const next = files.length > 0 && !write ? " Run with --write to change the files." : "";
  return [
    ...lines,
    countMatches(matches.all),
    `${files.length > 0 ? done : "Nothing to switch"}; ${left.toLocaleString("en-US")} left.${next}`,
  ];
}
