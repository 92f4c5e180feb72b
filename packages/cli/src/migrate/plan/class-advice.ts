import { LIBRARIES, relativePath, type Library } from "@iconlayer/scan";
import { installedMarkup } from "../../rewrite/markup-cases.js";
import { count } from "../../wording.js";
import { ANY_CLASS } from "../survey/stylesheets.js";
import { placeName, type IconSite } from "../survey/survey.js";
import type { Change } from "./change.js";
import type { Context } from "./icon-draft.js";

export interface PlannedIcon {
  site: IconSite;
  changes: Change[];
}

/** A provider gives its class to every `Icon`, so each must have had that class before. */
function alwaysHasClass({ file, icons, types, others }: IconSite, library: Library): boolean {
  const libraries = [...icons.map(({ origin }) => origin.source.library), ...types];
  const isAlone = others.length === 0 && libraries.every((each) => each === library);
  return isAlone && !installedMarkup(library, file.path)?.classNameReplaces;
}

/** For each library's class that was added, the selector that needs it, and a way to write it once. */
export function classAdvice({ survey, selectors }: Context, planned: PlannedIcon[]): string[] {
  return LIBRARIES.flatMap((library) => {
    const base = library.className?.base ?? "";
    const addsBase = (change: Change): boolean =>
      change.kind === "classes" && change.names.includes(base);
    const sites = planned.filter(({ changes }) => changes.some(addsBase)).map(({ site }) => site);
    if (sites.length === 0) return [];
    const selected = selectors.at(sites[0]!);
    const { selector, path, line } = (selected.get(base) ?? selected.get(ANY_CLASS))!;
    const why = `The selector ${selector} at ${relativePath(".", path)}:${line()} needs ${library.title}'s class, so "${base}" is added to ${count(sites.length, "icon")} that it may reach.`;

    const roots = survey.roots.map(placeName).join(" and ");
    const whole = roots ? `element at ${roots}` : "app";
    const isSafe =
      survey.layerIcons.length === 0 && planned.every(({ site }) => alwaysHasClass(site, library));
    return isSafe
      ? `${why} To write it once instead, put <IconProvider className="${base}"> around the whole ${whole} before you migrate.`
      : why;
  });
}
