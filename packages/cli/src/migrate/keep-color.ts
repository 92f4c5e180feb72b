import { childrenOf } from "@iconlayer/scan";
import { Left, type IconDraft } from "./icon-draft.js";
import { UNSET } from "./inheritance.js";
import { keepInherited } from "./keep-inherited.js";
import { idOf } from "./values.js";

const CURRENT = "currentColor";
/** Utilities for layout, which no stylesheet gives a colour. */
const LAYOUT_CLASS = /^-?(size|w|h|min|max|[mp][trblxyse]?|shrink|flex|inline|block)(-|$)/;

/** The attribute that the library's `color` sets. */
function paintOf({ library, site }: IconDraft): "fill" | "stroke" {
  const filled = library === "tabler" && site.origin.icon.endsWith("Filled");
  return library === "phosphor" || filled ? "fill" : "stroke";
}

/** What would tell a painted `fill` or `stroke` from the CSS `color` that Icon sets instead. */
function tellsApart(draft: IconDraft): string | undefined {
  if (childrenOf(draft.site.element).length > 0) return "its children";
  const other = ["fill", "stroke"].find((name) => {
    const value = name === "stroke" && draft.library === "tabler" ? undefined : draft.own(name);
    return value && (value.literal === undefined || /currentcolor/i.test(`${value.literal}`));
  });
  if (other) return `its ${other}`;
  const paints = /^(fill|stroke|filter|background|border|outline|boxShadow)/;
  if (draft.styleKeys?.some((key) => paints.test(key))) return "its style";
  if (draft.classes.possible.some((name) => /(^|:)(fill|stroke)-current$/.test(name)))
    return "a class";
  if (draft.library !== "phosphor") {
    if (!draft.drawing) return "a drawing that cannot be read without the library";
    const followsText = (attributes: object): boolean =>
      Object.values(attributes).includes(CURRENT);
    if (draft.hasShape(followsText)) return "a shape of its own in the text colour";
  }
  return draft.cssWith("color");
}

/**
 * Phosphor, Lucide and Tabler paint with `color`, so CSS `color` does not reach it, and react-icons
 * puts it inline, above any class. Icon sets the `color` attribute, which all CSS beats.
 */
export function keepColor(draft: IconDraft): void {
  const { library, survey } = draft;
  const own = draft.own("color");
  const ways = draft.inheritance.of(draft.site, "color");
  const provided = ways.some(({ before }) => before !== UNSET && before !== idOf(CURRENT));
  const hasTokens = [...survey.providers.values()].some(({ settings }) => settings.has("colors"));
  const plain = !own || own.literal === CURRENT;
  if (library === "heroicons" || (plain && (own || !provided)))
    return keepInherited(draft, "color", CURRENT);

  const conflict =
    library === "react-icons" ? draft.cssWith("color", { inline: false }) : tellsApart(draft);
  if (conflict && provided && own?.optional !== false) {
    throw new Left(
      `a provider may give its colour, which Icon would not keep apart from ${conflict}. Give it a color of its own`,
    );
  }
  const unknownClass = draft.ownClasses.possible.some((name) => !LAYOUT_CLASS.test(name));
  const explicit =
    own && (conflict || ((unknownClass || hasTokens) && !(provided && own.optional)));
  if (!explicit) return keepInherited(draft, "color", CURRENT);

  if (library === "react-icons") {
    if (draft.attributes.has("style"))
      throw new Left("its color must go into its style to stay above CSS. Move it there");
    if (own.optional) keepInherited(draft, "color", CURRENT);
    const pinned = draft.changes.some(
      (change) => change.kind === "default" && change.name === "color",
    );
    draft.changes.push({ kind: "add", name: "style", value: { code: `{ color: ${own.code} }` } });
    if (!pinned) draft.changes.push({ kind: "remove", name: "color" });
    return;
  }
  const paint = paintOf(draft);
  // Tabler's `stroke` is a width, and has been renamed.
  const painted = !(library === "tabler" && paint === "stroke") && draft.attributes.has(paint);
  if (painted) draft.drop("color", `its ${paint} hides its color, which Icon would still use`);
  else draft.changes.push({ kind: "rename", name: "color", to: paint });
  // The text colour has to stay the page's.
  if (ways.some(({ after }) => after !== UNSET && after !== idOf(CURRENT))) {
    draft.changes.push({ kind: "add", name: "color", value: CURRENT });
  }
}
