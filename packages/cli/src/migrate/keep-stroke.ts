import { Left, type IconDraft } from "./icon-draft.js";
import { UNSET } from "./inheritance.js";
import { keepInherited, valueToPin } from "./keep-inherited.js";

/** Lucide divides by the size prop, where `nonScalingStroke` would go by the size on screen. */
function resolveAbsoluteWidth(draft: IconDraft): boolean {
  const absolute = draft.own("absoluteStrokeWidth");
  if (draft.attributes.has("absoluteStrokeWidth")) {
    const { literal } = absolute ?? { literal: false };
    if (literal === undefined)
      throw new Left("its absoluteStrokeWidth is computed. Use nonScalingStroke");
    draft.drop("absoluteStrokeWidth", "Icon has no absoluteStrokeWidth");
  }
  if (absolute?.literal !== true) return false;

  const numberFor = (name: string, fallback: number): number => {
    const value = draft.own(name);
    const inherited = draft.inheritance.of(draft.site, name).some(({ before }) => before !== UNSET);
    return value ? Number(value.literal) : inherited ? NaN : fallback;
  };
  const [width, size] = [numberFor("strokeWidth", 2), numberFor("size", 24)];
  if (!(width >= 0 && size > 0) || draft.attributes.has("width")) {
    throw new Left(
      "its absoluteStrokeWidth depends on a size or width that is not a plain number here. Use nonScalingStroke",
    );
  }
  const scaled = (width * 24) / size;
  draft.drop("strokeWidth", "its strokeWidth would have to be scaled");
  const value = `${scaled}`.length < 7 ? scaled : { code: `(${width} * 24) / ${size}` };
  draft.changes.push({ kind: "add", name: "strokeWidth", value });
  return true;
}

function keepWidth(draft: IconDraft): void {
  const { library, attributes, site } = draft;
  if (library === "lucide") {
    if (!resolveAbsoluteWidth(draft)) keepInherited(draft, "strokeWidth", 2);
  } else if (library === "tabler") {
    const prop =
      attributes.has("stroke") && !attributes.has("strokeWidth") ? "stroke" : "strokeWidth";
    if (prop === "strokeWidth") draft.drop("stroke", "its strokeWidth hides its stroke");
    else if (draft.own(prop)) draft.changes.push({ kind: "rename", name: prop, to: "strokeWidth" });
    else draft.changes.push({ kind: "remove", name: prop });
    if (site.origin.icon.endsWith("Filled")) return;
    keepInherited(draft, "strokeWidth", 2, { prop: draft.own(prop) ? prop : "strokeWidth" });
  } else if (library === "react-icons") {
    const reached = draft.inheritance.of(site, "strokeWidth").some(({ after }) => after !== UNSET);
    if (!reached && !draft.own("strokeWidth")) return;
    // Icon gives the width to the shapes that have one, and never to a solid icon.
    const { drawing } = draft;
    if (!drawing)
      throw new Left("what a stroke width does to it cannot be seen. Install react-icons");
    const drawn = Number(drawing[1].strokeWidth);
    if (
      draft.hasShape(
        ({ strokeWidth }) => !!Number(strokeWidth ?? 0) || /[a-z]/.test(`${strokeWidth ?? ""}`),
      )
    ) {
      throw new Left(
        "its shapes have stroke widths of their own, which Icon's strokeWidth would replace",
      );
    }
    if (drawn !== 0) keepInherited(draft, "strokeWidth", drawn);
    else if (draft.own("strokeWidth"))
      throw new Left("strokeWidth outlines this solid icon, which Icon does not do");
  } else if (site.origin.source.set!.endsWith("/outline")) keepInherited(draft, "strokeWidth", 1.5);
  else if (draft.own("stroke")) keepInherited(draft, "strokeWidth", 1);
}

export function keepStroke(draft: IconDraft): void {
  keepWidth(draft);
  if (draft.library === "lucide") valueToPin(draft, "absoluteStrokeWidth");
  const isSolid = draft.library === "phosphor" || draft.site.origin.source.set!.endsWith("/solid");
  if (!isSolid || draft.own("stroke")) keepInherited(draft, "nonScalingStroke", false);
}
