import { mayBeUndefined } from "../../rewrite/values.js";
import type { IconDraft } from "./icon-draft.js";
import { Left } from "./left.js";

/**
 * In the libraries a prop that is undefined erases the drawing's attribute, which is then inherited.
 * Under Icon, undefined never overrides.
 */
export function keepErased(draft: IconDraft): void {
  const mayErase = (name: string): boolean => {
    const own = draft.own(name);
    if (!own) return draft.props.has(name);
    return own.optional && (!draft.props.isSpread(name) || own.found.some(mayBeUndefined));
  };
  for (const name of draft.markup.erasable.filter(mayErase)) {
    if (draft.props.isSpread(name)) {
      throw new Left(
        `its spread ${name} may be undefined, which Icon reads differently`,
        "Spell it out",
      );
    }
    draft.pin(name, "inherit");
  }
  const lost = ["width", "height", "viewBox"].find(mayErase);
  if (lost) {
    throw new Left(
      `if its ${lost} is undefined it has none now, and would have one under Icon`,
      "Give it a default with ??",
    );
  }
}
