import { Left, type IconDraft } from "./icon-draft.js";
import { NO_SIZE, UNKNOWN, UNSET } from "./inheritance.js";
import { keepInherited } from "./keep-inherited.js";
import { isSizedByTailwind } from "./tailwind-size.js";
import { isSimpleSize } from "./values.js";

const SIDES = ["width", "height"];

/** Whether its props, its style or its classes always give the icon both a width and a height. */
function isSized(draft: IconDraft, byCss: boolean): boolean {
  const css = [...(draft.styleKeys ?? []), ...draft.survey.styles.fixedSides(draft.classes.always)];
  const byProp = (side: string): boolean =>
    draft.library !== "react-icons" && draft.own(side)?.optional === false;
  return SIDES.every((side) => byProp(side) || (byCss && css.includes(side)));
}

export function keepSize(draft: IconDraft): void {
  const { library } = draft;
  if (library === "react-icons") {
    for (const side of SIDES) draft.drop(side, `react-icons ignores ${side}, and Icon would not`);
  }
  const size = draft.own("size");
  if (size?.literal !== undefined && !isSimpleSize(size.literal)) {
    if (!/[\d(]/.test(`${size.literal}`)) throw new Left(`its size, ${size.code}, is not a length`);
    // Icon would put this size in `style`, where it beats the CSS that now beats it.
    if (!draft.cssWith("size", { inline: false })) return;
    if (SIDES.some((side) => draft.attributes.has(side)))
      throw new Left("it has both a size and a width or height");
    draft.changes.push(
      { kind: "rename", name: "size", to: "width" },
      { kind: "add", name: "height", value: size.literal },
    );
    return;
  }
  if (size?.literal === 0 && library === "react-icons")
    throw new Left("react-icons ignores a size of 0, and Icon would not");
  if (size?.optional === false || isSized(draft, false)) return;

  const ways = draft.inheritance.of(draft.site, "size");
  const goesInline = (id: string): boolean => id.startsWith("=") && !isSimpleSize(id.slice(1));
  const inline = ways.some(({ after }) => goesInline(after));
  if (library === "heroicons" || ways.some(({ before }) => before === NO_SIZE)) {
    if (!isSized(draft, true)) {
      const cause =
        library === "heroicons"
          ? "Heroicons have no size of their own"
          : "its provider gives no size, which leaves it without one";
      throw new Left(
        `${cause}, and nothing is seen to set both its width and its height. Give it both`,
      );
    }
    // A provider's size may be a token for a length that goes inline.
    const mayGoInline = ({ after }: { after: string }): boolean =>
      after === UNKNOWN || (after !== UNSET && !after.startsWith("="));
    if (inline || ways.some(mayGoInline)) draft.pin("size", "1em");
    return;
  }
  const underNoProvider = ways.every(({ before, after }) => before === UNSET && after === UNSET);
  if (!size && underNoProvider && isSizedByTailwind(draft)) return;
  const count = draft.changes.length;
  keepInherited(draft, "size", library === "lucide" || library === "tabler" ? 24 : "1em", {
    layerDefault: "1em",
  });
  const css = inline && draft.changes.length === count && draft.cssWith("size", { inline: false });
  if (css)
    throw new Left(
      `its provider's size would go into style, and beat ${css} that may size it now. Give the provider's size in px or em`,
    );
}
