import { hostTag, parentOf } from "@iconlayer/scan";
import { valueOf } from "../../rewrite/values.js";
import type { Handling } from "../survey/element-handling.js";
import { placeName } from "../survey/survey.js";
import { propOf, type Change } from "./change.js";
import type { IconDraft } from "./icon-draft.js";
import { BY_HAND, Left } from "./left.js";

/** Props that every library, and `Icon`, hand to the `<svg>` or to React as they are. */
const PASSED_ON = /^(key|ref|id|focusable|className|opacity|on[A-Z].*|data-.*|aria-.*)$/;

const changesTo = ({ changes }: IconDraft, prop: string): Change[] =>
  changes.filter((change) => propOf(change) === prop || ("to" in change && change.to === prop));

/** Whether a prop that a clone gives does to `Icon` what it does to the library's icon. */
function meansTheSame(draft: IconDraft, prop: string): boolean {
  const { markup, library, props } = draft;
  switch (prop) {
    case "size":
      return draft.takes(prop) && !library.drawsBySize;
    case "weight":
      return draft.takes(prop);
    case "width":
    case "height":
      return !markup.ignoredProps?.includes(prop);
    case "strokeWidth":
      return typeof markup.strokeWidth === "number";
    case "style":
      return !props.has("style") && !props.has("color");
    case "color": {
      const isContested = props.has("fill") || props.has("stroke") || !!draft.cssWith("color");
      return markup.color === "attribute" || !isContested;
    }
    default:
      return PASSED_ON.test(prop);
  }
}

/** A clone may replace a default that the migration writes out, but not with `undefined`. */
function checkClone(draft: IconDraft, clone: Handling & { kind: "clone" }): void {
  const { prop, file, node } = clone;
  const where = `cloneElement at ${placeName(clone)}`;
  if (!prop) throw new Left(`what ${where} gives it cannot all be seen`, "Spell those props out");
  const isGiven = valueOf(draft.survey.tracer, file, node)?.optional === false;
  const isHarmless = (change: Change): boolean =>
    change.kind === "variant" || (isGiven && (change.kind === "add" || change.kind === "default"));
  if (meansTheSame(draft, prop) && changesTo(draft, prop).every(isHarmless)) return;
  const remedy =
    prop === draft.markup.strokeWidthProp ? "Have it give strokeWidth instead" : BY_HAND;
  throw new Left(`${where} gives it ${prop}, which would work differently on Icon`, remedy);
}

/** Leaves an icon whose element some code looks into, or clones, and would find changed. Goes last. */
export function checkHandling(draft: IconDraft): void {
  // An element that went out of sight may arrive at any comparison with its icon.
  const compared = draft.site.icons
    .flatMap(({ origin }) => draft.survey.compared.get(origin.icon) ?? [])
    .map((place): Handling => ({ ...place, kind: "type" }));
  const parent = parentOf(draft.site.element);
  const isInDom = parent.type === "JSXElement" && !!hostTag(parent);
  for (const handling of [...draft.handlings, ...(isInDom ? [] : compared)]) {
    if (handling.kind === "clone") checkClone(draft, handling);
    else if (handling.kind === "type") {
      throw new Left(
        `${placeName(handling)} looks at its element's type, which would be Icon`,
        "Tell the icons apart in another way, such as by a prop of the component there",
      );
    } else if (handling.prop === "icon" || changesTo(draft, handling.prop).length > 0) {
      throw new Left(
        `${placeName(handling)} reads its element's props, which would change`,
        BY_HAND,
      );
    }
  }
}
