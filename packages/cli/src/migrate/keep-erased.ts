import type { LibraryId } from "@iconlayer/scan";
import { Left, type IconDraft } from "./icon-draft.js";

/** Inherited attributes that a library sets itself, and then spreads the props over. */
const OVERWRITTEN: Record<LibraryId, RegExp> = {
  phosphor: /^fill$/,
  lucide: /^(fill|stroke|strokeLine(cap|join))$/,
  tabler: /^(fill|stroke(Width|Line(cap|join)))$/,
  heroicons: /^(fill|stroke|strokeWidth)$/,
  "react-icons": /^(fill|fillRule|stroke|stroke(Width|Line(cap|join)))$/,
};

/**
 * In the libraries a prop that is undefined erases the drawing's attribute, which is then inherited.
 * Under Icon, undefined never overrides.
 */
export function keepErased(draft: IconDraft): void {
  for (const name of draft.attributes.keys()) {
    if (draft.own(name)?.optional === false) continue;
    if (OVERWRITTEN[draft.library]?.test(name)) draft.pin(name, "inherit");
    else if (/^(width|height|viewBox)$/.test(name)) {
      throw new Left(
        `if its ${name} is undefined it has none now, and would have one under Icon. Give it a default with ??`,
      );
    }
  }
}
