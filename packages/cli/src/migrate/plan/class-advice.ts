import { LIBRARIES, relativePath } from "@iconlayer/scan";
import { count } from "../../wording.js";
import { ANY_CLASS, type Stylesheets } from "../survey/stylesheets.js";
import type { Change } from "./change.js";

/** For each library's class that was added, the selector that needs it, and a way to write it once. */
export function classAdvice(styles: Stylesheets, changes: readonly Change[]): string[] {
  const added = changes.flatMap((change) => (change.kind === "classes" ? change.names : []));
  return LIBRARIES.flatMap(({ className, title }) => {
    const icons = added.filter((name) => name === className?.base).length;
    if (!className || icons === 0) return [];
    const { base } = className;
    const selection = (styles.libraryClasses.get(base) ?? styles.libraryClasses.get(ANY_CLASS))!;
    const place = `${relativePath(".", selection.path)}:${selection.line()}`;
    return (
      `The selector ${selection.selector} at ${place} needs ${title}'s class, so "${base}" is added to ${count(icons, "icon")}. ` +
      `To write it once instead, put <IconProvider className="${base}"> around the app before you migrate.`
    );
  });
}
