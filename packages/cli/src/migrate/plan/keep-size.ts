import { callComponent, readElement } from "@iconlayer/adapters/internal";
import { installedSet, type IconOrigin } from "@iconlayer/scan";
import { isLength, isSimpleSize, type Literal, type Value } from "../../rewrite/values.js";
import type { IconDraft } from "./icon-draft.js";
import { NO_SIZE, UNKNOWN, UNSET, type Inherited } from "./inheritance.js";
import { keepInherited } from "./keep-inherited.js";
import { BY_HAND, Left } from "./left.js";
import { isSizedByCss, SIDES } from "../../rewrite/sizing/sized-by-css.js";
import { isSizedByParent } from "../../rewrite/sizing/sized-by-parent.js";

const LAYER_SIZE = "1em";

const isGiven = (draft: IconDraft, side: string): boolean =>
  !draft.markup.ignoredProps?.includes(side) && draft.own(side)?.optional === false;

/** Whether an id is of a size that `Icon` would put in `style`. */
const goesInline = ({ after }: Inherited): boolean =>
  after.startsWith("=") && !isSimpleSize(after.slice(1));

/** Whether an icon is square, and has at a size the drawing that `Icon` would scale. */
function isOneDrawing(origin: IconOrigin, size: Literal | undefined): boolean {
  const icon = installedSet(origin)?.load(origin.icon);
  const draw = (props: object) => readElement(callComponent(icon, props))?.weights.regular;
  try {
    const [usual, sized] = [draw({}), draw(size === undefined ? {} : { size })];
    const [, , width, height] = String(usual?.[1].viewBox).split(" ");
    return !!width && width === height && JSON.stringify(usual) === JSON.stringify(sized);
  } catch {
    return false;
  }
}

function checkDrawing({ kind, library }: IconDraft, size: Value | undefined): void {
  const isKnown = !size || size.literal !== undefined;
  if (!kind.icons && !size) return;
  if (isKnown && kind.icons?.every((origin) => isOneDrawing(origin, size?.literal))) return;
  throw new Left(
    `${library.title} may pick another drawing or width for its size, and Icon scales one square drawing`,
    BY_HAND,
  );
}

/** Icon would put this size in `style`, where it beats the CSS that now beats it. */
function keepComplexSize(draft: IconDraft, { literal, code, node }: Value): void {
  if (!isLength(literal!))
    throw new Left(
      `its size, ${code}, is not a length`,
      "Give it a number, or a length such as 1.5em",
    );
  if (!draft.cssWith("size", { inline: false })) return;
  if (SIDES.some((side) => draft.props.has(side))) {
    throw new Left(
      "it has both a size and a width or height",
      "Remove its size, and give it both of those",
    );
  }
  draft.rename("size", "width");
  draft.add("height", node?.type === "Literal" ? literal! : { code });
}

/** Without a width and a height, an `<svg>` fills its container, which `Icon` never does. */
function keepUnsized(draft: IconDraft, ways: Inherited[]): void {
  const { library, ownClasses, survey } = draft;
  const isSet = (side: string): boolean =>
    isGiven(draft, side) ||
    !!draft.styleKeys?.always.includes(side) ||
    ownClasses.alwaysHas((name) => survey.styles.mayFix(name, side));
  if (!SIDES.every(isSet) && !isSizedByParent(draft)) {
    const cause =
      library.defaultSize === undefined
        ? `${library.title} have no size of their own`
        : "its provider gives no size, which leaves it without one";
    throw new Left(
      `${cause}, and nothing is seen to set both its width and its height`,
      "Give it both",
    );
  }
  // A provider's size may be a token for a length that goes inline.
  const mayGoInline = (way: Inherited): boolean =>
    goesInline(way) || way.after === UNKNOWN || (way.after !== UNSET && !way.after.startsWith("="));
  if (ways.some(mayGoInline)) draft.pin("size", LAYER_SIZE);
}

function keepDefaultSize(draft: IconDraft, ways: Inherited[]): void {
  // CSS beats a size in an attribute, whichever it is.
  const isAttribute = ({ after }: Inherited): boolean =>
    after === UNSET || (after.startsWith("=") && isSimpleSize(after.slice(1)));
  const staysAttribute = ways.every((way) => isAttribute(way) && way.before !== UNKNOWN);
  if (staysAttribute && (isSizedByCss(draft) || isSizedByParent(draft))) return;

  keepInherited(draft, "size", draft.library.defaultSize, { layerDefault: LAYER_SIZE });
  const css =
    !draft.isPinned("size") && ways.some(goesInline) && draft.cssWith("size", { inline: false });
  if (css) {
    throw new Left(
      `its provider's size would go into style, and beat ${css} that may size it now`,
      "Give the provider's size in px or em",
    );
  }
}

export function keepSize(draft: IconDraft): void {
  const { library, markup } = draft;
  const size = draft.own("size");
  if (size?.literal !== undefined && !isSimpleSize(size.literal)) keepComplexSize(draft, size);
  if (library.drawsBySize) checkDrawing(draft, size);
  if (size?.literal === 0 && markup.ignoresZeroSize) {
    throw new Left(`${library.title} ignores a size of 0, and Icon would not`, "Remove its size");
  }
  if (size?.optional === false || SIDES.every((side) => isGiven(draft, side))) return;

  const ways = draft.inherited("size");
  const hasNone =
    library.defaultSize === undefined || ways.some(({ before }) => before === NO_SIZE);
  if (hasNone) keepUnsized(draft, ways);
  else keepDefaultSize(draft, ways);
}
