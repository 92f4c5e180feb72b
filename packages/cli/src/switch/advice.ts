import { findFiles, relativePath, type Library } from "@iconlayer/scan";
import { readFileSync } from "node:fs";
import { isPublished } from "../rewrite/open-project.js";
import { count } from "../wording.js";
import { ownWeight } from "./old-icon.js";
import { placeName, plansBySite, whereIs, type IconPlan } from "./plan/icon-plans.js";
import type { SwitchPlan } from "./plan/plan-switch.js";
import type { Run } from "./run.js";
import type { Survey } from "./survey/survey-project.js";
import { isOnlyLines } from "./weights.js";

/** Selectors, in style sheets or in tests, that find icons by a class which the new ones lack. */
function selectorsOf({ className, title }: Library, { opened }: Run, { files }: Survey): string[] {
  if (!className) return [];
  const selector = RegExp(`(?<![\\w)\\]?])\\.${className.base}\\b|svg\\.${className.base}\\b`);
  const sheets = findFiles(opened.root, { match: /\.(s?css|less|sass)$/ }).files;
  const paths = [
    ...sheets.filter((path) => selector.test(readFileSync(path, "utf8"))),
    ...files.filter((file) => file.mentions(selector)).map(({ path }) => path),
  ];
  return paths.map(
    (path) =>
      `${relativePath(".", path)} selects .${className.base}, a class that only ${title}'s icons have.`,
  );
}

/** The users of a package draw what it exports, and no edit reaches them. */
function exportedIcons(going: readonly IconPlan[], { target }: Run): string[] {
  const exported = going.find(({ use }) => {
    const isDrawnHere = use.form === "value" && use.sites.length + use.inLayer.length > 0;
    return use.form !== "unused" && !isDrawnHere && isPublished(use);
  });
  if (!exported) return [];
  const { use } = exported;
  return [
    `This package exports icons, as at ${placeName(use)}. Its users will get the default size and the props of ${target.title}.`,
  ];
}

/** What changes without an edit that shows it. */
export function adviceOn(run: Run, { icons }: SwitchPlan, survey: Survey): string[] {
  const going = icons.filter(({ left }) => !left);
  const libraries = new Set(going.map(({ use }) => use.library));
  const outlined = going.filter(({ use, option, weight, sites }) => {
    const isFilled = weight === "fill" || (sites.size > 0 && option!.weight === "fill");
    return ownWeight(use) === "fill" && !isFilled && !isOnlyLines(option!.icon);
  });
  const names = [...new Set(outlined.map(({ use }) => use.name))];
  const styled = [...libraries].find(({ markup }) => !markup);
  const isDrawnByIt = going.some(({ use, sites }) => use.library === styled && sites.size > 0);
  const spread = plansBySite(going)
    .filter(({ site, plans }) => plans[0]!.sites.get(site.element)!.hasHiddenProps)
    .map(
      ({ site }) =>
        `${whereIs(site)} spreads props that cannot be seen. Check that they set no stroke, fill or weight.`,
    );
  return [
    ...spread,
    ...exportedIcons(going, run),
    ...[...libraries].flatMap((library) => selectorsOf(library, run, survey)),
    ...(names.length > 0
      ? [`Outlines take the place of ${count(names.length, "solid icon")}, such as ${names[0]}.`]
      : []),
    ...(isDrawnByIt
      ? [`${styled!.title} aligns its icons with its own CSS, so check those that stand in text.`]
      : []),
  ];
}
