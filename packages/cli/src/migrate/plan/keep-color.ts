import { contentOf } from "../../rewrite/element-props.js";
import { idOf, type Value } from "../../rewrite/values.js";
import type { IconDraft } from "./icon-draft.js";
import { UNSET } from "./inheritance.js";
import { keepInherited } from "./keep-inherited.js";
import { BY_HAND, Left } from "./left.js";

const CURRENT = "currentColor";
/** Utilities for layout, which no stylesheet gives a colour. */
const LAYOUT_CLASS = /^-?(size|w|h|min|max|[mp][trblxyse]?|shrink|flex|inline|block)(-|$)/;
const PAINTING_STYLE = /^(fill|stroke|filter|background|border|outline|boxShadow)/;

const isColor = (id: string): boolean => id !== UNSET && id !== idOf(CURRENT);

/** Whether it has a `fill` or a `stroke` that is a paint, and not a width. */
const hasPaint = (draft: IconDraft, name: string): boolean =>
  name !== draft.markup.strokeWidthProp && draft.props.has(name);

/** Something of the icon's own that is painted in the text colour, which `Icon`'s `color` would change. */
function usesTextColor(draft: IconDraft): string | undefined {
  if (contentOf(draft.site).length > 0) return "its children";
  const other = ["fill", "stroke"].find((name) => {
    const value = hasPaint(draft, name) ? draft.own(name) : undefined;
    return value && /currentcolor/i.test(`${value.literal ?? CURRENT}`);
  });
  if (other) return `its ${other}`;
  if (draft.styleKeys?.possible.some((key) => PAINTING_STYLE.test(key))) return "its style";
  const classes = draft.allClasses.flatMap(({ possible }) => possible);
  return classes.some((name) => /(^|:)(fill|stroke)-current$/.test(name)) ? "a class" : undefined;
}

/** What would tell the library's way of colouring from the `color` attribute that Icon sets. */
function tellsApart(draft: IconDraft): string | undefined {
  const { color } = draft.markup;
  if (color === "style") return draft.cssWith("color", { inline: false });
  const own = usesTextColor(draft);
  if (own && color === "shapes") {
    throw new Left(
      `Icon's color would also reach ${own}, which is in the text colour now`,
      BY_HAND,
    );
  }
  if (own || color === "shapes") return own ?? draft.cssWith("color");
  if (!draft.drawings) return "a drawing that cannot be read";
  const followsText = draft.hasShape((attributes) => Object.values(attributes).includes(CURRENT));
  return followsText ? "a shape of its own in the text colour" : draft.cssWith("color");
}

/** Inline, the colour stays above every class. */
function moveToStyle(draft: IconDraft, own: Value): void {
  if (draft.props.has("style")) {
    throw new Left("its color must go into its style to stay above CSS", "Move it there");
  }
  if (own.optional) keepInherited(draft, "color", CURRENT);
  const isSpread = draft.props.isSpread("color");
  if (isSpread && own.node?.type !== "Identifier") {
    throw new Left("its spread color must go into its style to stay above CSS", "Spell it out");
  }
  draft.add("style", { code: `{ color: ${own.code} }` });
  if (!draft.isPinned("color") && !isSpread) draft.remove("color");
}

function moveToPaint(draft: IconDraft, paint: string): void {
  if (hasPaint(draft, paint)) {
    draft.drop("color", `its ${paint} hides its color, which Icon would still use`);
  } else draft.rename("color", paint);
  // The text colour has to stay the page's.
  if (draft.inherited("color").some(({ after }) => isColor(after))) draft.add("color", CURRENT);
}

/** A class of unknown effect may set a colour, and a provider's tokens may hold the colour's name. */
const mayBeOverruled = ({ ownClasses, survey }: IconDraft): boolean =>
  ownClasses.possible.some((name) => !LAYOUT_CLASS.test(name)) ||
  [...survey.providers.values()].some(({ settings }) => settings.has("colors"));

/**
 * Most libraries paint with `color`, so CSS `color` does not reach it, or put it inline, above any
 * class. Icon sets the `color` attribute, which all CSS beats.
 */
export function keepColor(draft: IconDraft): void {
  const own = draft.own("color");
  const provided = draft.inherited("color").some(({ before }) => isColor(before));
  const isColored = own ? own.literal !== CURRENT : provided;
  const { color } = draft.markup;
  if (color === "attribute" || !isColored) return keepInherited(draft, "color", CURRENT);

  const conflict = tellsApart(draft);
  const mayInherit = provided && own?.optional !== false;
  if (conflict && mayInherit) {
    throw new Left(
      `a provider may give its colour, which Icon would not keep apart from ${conflict}`,
      "Give it a color of its own",
    );
  }
  const mustMove = !!conflict || (mayBeOverruled(draft) && !mayInherit);
  if (!own || !mustMove) keepInherited(draft, "color", CURRENT);
  else if (color === "fill" || color === "stroke") moveToPaint(draft, color);
  else moveToStyle(draft, own);
}
