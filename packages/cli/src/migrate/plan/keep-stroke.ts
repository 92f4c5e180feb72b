import type { IconDraft } from "./icon-draft.js";
import { UNSET } from "./inheritance.js";
import { keepInherited, valueToPin } from "./keep-inherited.js";
import { BY_HAND, Left } from "./left.js";

/** What SVG itself gives a stroke. */
const INITIAL_WIDTH = 1;
/** A number of more characters reads better as its formula. */
const SHORT_NUMBER = 6;

/** The number that a prop comes to, or NaN. */
function numberFor(draft: IconDraft, name: string, fallback: unknown): number {
  const value = draft.own(name);
  if (value) return value.node?.type === "Literal" ? Number(value.literal) : NaN;
  return draft.inherited(name).some(({ before }) => before !== UNSET) ? NaN : Number(fallback);
}

/** `absoluteStrokeWidth` divides by the size prop, where `nonScalingStroke` would go by the size on screen. */
function resolveAbsoluteWidth(draft: IconDraft): boolean {
  const absolute = draft.own("absoluteStrokeWidth");
  if (absolute && absolute.literal === undefined) {
    throw new Left("its absoluteStrokeWidth is computed", "Give it a strokeWidth instead");
  }
  draft.drop("absoluteStrokeWidth", "Icon has no absoluteStrokeWidth");
  if (absolute?.literal !== true) return false;

  const grid = Number(draft.library.defaultSize);
  const width = numberFor(draft, "strokeWidth", draft.markup.strokeWidth);
  const size = numberFor(draft, "size", grid);
  if (!(width >= 0 && size > 0) || draft.props.has("width")) {
    throw new Left(
      "its absoluteStrokeWidth depends on a size or width that is not a plain number here",
      "Give it a strokeWidth instead",
    );
  }
  const scaled = (width * grid) / size;
  draft.drop("strokeWidth", "its strokeWidth would have to be scaled");
  const isShort = `${scaled}`.length <= SHORT_NUMBER;
  draft.add("strokeWidth", isShort ? scaled : { code: `(${width} * ${grid}) / ${size}` });
  return true;
}

/** Gives the library's own name for the width over to `strokeWidth`, and says which prop holds it now. */
function renameWidthProp(draft: IconDraft): string {
  const prop = draft.markup.strokeWidthProp;
  if (!prop || !draft.props.has(prop)) return "strokeWidth";
  if (draft.props.has("strokeWidth")) draft.drop(prop, `its strokeWidth hides its ${prop}`);
  else if (!draft.own(prop)) draft.remove(prop);
  else {
    draft.rename(prop, "strokeWidth");
    return prop;
  }
  return "strokeWidth";
}

/** Icon gives the width to the shapes that have one, and never to a solid icon. */
function keepDrawnWidth(draft: IconDraft): void {
  const own = draft.own("strokeWidth");
  if (!own && draft.inherited("strokeWidth").every(({ after }) => after === UNSET)) return;
  const widths = new Set(draft.drawings?.map(([, { strokeWidth }]) => Number(strokeWidth ?? 0)));
  const [drawn] = widths;
  if (drawn === undefined || widths.size > 1) {
    throw new Left(
      "what a stroke width does to it cannot be seen, or differs from icon to icon",
      BY_HAND,
    );
  }
  if (draft.hasShape(({ strokeWidth = 0 }) => Number(strokeWidth) !== 0)) {
    throw new Left(
      "its shapes have stroke widths of their own, which Icon's strokeWidth would replace",
      BY_HAND,
    );
  }
  if (drawn !== 0) keepInherited(draft, "strokeWidth", drawn);
  else if (own)
    throw new Left(
      "strokeWidth outlines this solid icon, which Icon does not do",
      "Remove its strokeWidth",
    );
}

export function keepStroke(draft: IconDraft): void {
  const { strokeWidth, strokeWidthProp } = draft.markup;
  const prop = renameWidthProp(draft);
  const isOutlined = !strokeWidthProp && !!draft.own("stroke");
  const hasAbsolute = draft.takes("absoluteStrokeWidth");
  if (strokeWidth === "drawn") keepDrawnWidth(draft);
  else if (strokeWidth === undefined) {
    if (isOutlined) keepInherited(draft, "strokeWidth", INITIAL_WIDTH);
  } else if (!hasAbsolute || !resolveAbsoluteWidth(draft)) {
    keepInherited(draft, "strokeWidth", strokeWidth, { prop });
  }
  if (hasAbsolute) valueToPin(draft, "absoluteStrokeWidth");
  if (strokeWidth !== undefined || isOutlined) keepInherited(draft, "nonScalingStroke", false);
}
