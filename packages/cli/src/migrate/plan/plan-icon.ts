import { isFunction, type Value } from "@iconlayer/scan";
import { ElementProps } from "../../rewrite/element-props.js";
import { idOf } from "../../rewrite/values.js";
import { DECLARE_TYPE } from "../survey/drawn-values.js";
import { excerpt, placeName, type IconSite, type Survey } from "../survey/survey.js";
import { propOf, type Change } from "./change.js";
import { checkHandling } from "./check-handling.js";
import { checkProps } from "./check-props.js";
import { IconDraft, type Context } from "./icon-draft.js";
import { iconKinds, type IconKind } from "./icon-kinds.js";
import { UNSET } from "./inheritance.js";
import { keepAccessibility } from "./keep-accessibility.js";
import { keepClasses, keepStyle } from "./keep-classes.js";
import { keepColor } from "./keep-color.js";
import { keepErased } from "./keep-erased.js";
import { keepInherited, valueToPin } from "./keep-inherited.js";
import { keepSize } from "./keep-size.js";
import { keepStroke } from "./keep-stroke.js";
import { BY_HAND, Left } from "./left.js";
import { ownSvgKind } from "./own-svg.js";

function keepMirroring(draft: IconDraft): void {
  const own = draft.own("mirrored");
  const provided = draft
    .inherited("mirrored")
    .some(({ before }) => before !== UNSET && before !== idOf(false));
  if (own && own.literal !== true && provided) {
    throw new Left(
      `${draft.library.title} lets a provider's mirrored beat an icon's own, and Icon does not`,
      "Remove the prop",
    );
  }
  const isMirrored = provided || (own && own.literal !== false);
  // The library's transform attribute is replaced by any other transform. Icon's flip adds to it.
  const css =
    isMirrored && (draft.props.has("transform") ? "its transform" : draft.cssWith("transform"));
  if (css)
    throw new Left(`${css} may cancel its mirroring now, and would add to it under Icon`, BY_HAND);
  keepInherited(draft, "mirrored", false);
}

function keepWeight(draft: IconDraft): void {
  // A provider that cannot be read may give the variants other meanings.
  const variantsHold = ![...draft.survey.providers.values()].some(
    ({ inLayer, opaque }) => inLayer && opaque,
  );
  if (draft.own("weight")) {
    keepInherited(draft, "weight", "regular");
    const isWrittenOnce = draft.props.spreadsWith("weight").length === 0;
    if (variantsHold && isWrittenOnce) draft.changes.push({ kind: "variant" });
  } else if (valueToPin(draft, "weight", "regular")) {
    if (variantsHold) draft.pin("variant", "default");
    else draft.pin("weight", "regular");
  }
  if (draft.takes("weight")) valueToPin(draft, "secondaryColor");
}

const STEPS = [
  checkProps,
  keepAccessibility,
  keepErased,
  keepWeight,
  keepSize,
  keepColor,
  keepStroke,
  keepMirroring,
  keepClasses,
  keepStyle,
  checkHandling,
];

/** What is no library's icon must be a plain SVG component of the team's. */
function otherKind(other: Value, props: ElementProps, survey: Survey): IconKind {
  if (!("node" in other))
    throw new Left(
      "it may also be a plain element, such as a div",
      "Render that element in a branch of its own",
    );
  if (other.kind === "hidden" || !isFunction(other.node)) {
    throw new Left(
      `not all that it may draw can be seen, from ${placeName(other)} on`,
      DECLARE_TYPE,
    );
  }
  const kind = ownSvgKind(other, props, survey);
  if (kind) return kind;
  throw new Left(
    `it may also draw the component at ${placeName(other)}, which is no plain icon`,
    "Have that return only <svg viewBox=… {...props}> with plain shapes, or draw it with <Icon icon={…}> by hand",
  );
}

/** How to do without a change that only some of an element's icons need. */
function remedyFor(change: Change): string {
  if (change.kind === "classes") {
    return `Give it a class of your own, and select that in place of .${change.names[0]}`;
  }
  const isDefault = change.kind === "add" || change.kind === "default";
  return isDefault && /^(size|strokeWidth)$/.test(change.name)
    ? `Give it a ${change.name} that is never undefined`
    : BY_HAND;
}

function plan(site: IconSite, context: Context): Change[] {
  const props = new ElementProps(context.survey.tracer, site);
  const kinds = [
    ...iconKinds(site),
    ...site.others.map((other) => otherKind(other, props, context.survey)),
  ];
  const { openSpread } = props;
  if (openSpread) {
    const spread = excerpt({ file: site.file, node: openSpread });
    throw new Left(
      `what {...${spread}} gives it cannot all be seen`,
      "Spell the props out, or migrate it by hand",
    );
  }
  const plans = kinds.map((kind) => {
    const draft = new IconDraft(site, props, kind, context);
    for (const step of STEPS) step(draft);
    return draft.changes;
  });
  const texts = plans.map((changes) => changes.map((change) => JSON.stringify(change)));
  const odd = plans
    .flat()
    .find((change) => !texts.every((each) => each.includes(JSON.stringify(change))));
  if (!odd) return plans[0]!;
  const titles = [...new Set(kinds.map(({ library }) => library.title))].join(", ");
  throw new Left(
    `its icons (${titles}) would each need a different ${propOf(odd)} to look the same`,
    remedyFor(odd),
  );
}

/** The changes that make an icon an `<Icon>` that looks the same, or the reason why none would. */
export function planIcon(site: IconSite, context: Context): Change[] | string {
  try {
    return plan(site, context);
  } catch (error) {
    if (error instanceof Left) return error.message;
    throw error;
  }
}
