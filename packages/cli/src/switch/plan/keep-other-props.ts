import { contentOf } from "../../rewrite/element-props.js";
import { Left, type Draft } from "./draft.js";

/** What every component passes on to its element. */
const COMMON = /^(className|style|key|ref|id|role|tabIndex|on[A-Z].*|(aria|data)-.*)$/;
/** The other steps see to these. */
const KEPT = /^(size|weight|absoluteStrokeWidth|nonScalingStroke)$/;

/** A tooltip, which libraries take under several names, or only as a child. */
function keepTitle(draft: Draft, prop: string): void {
  const { to, site } = draft;
  if (to.namingProp === prop) return;
  const title = draft.take(prop);
  if (!title) return;
  draft.suitsOld = false;
  if (to.namingProp) return draft.set(prop, to.namingProp);
  const isEmpty = site.element.type === "JSXElement" && !site.element.closingElement;
  if (!to.takesChildren || !isEmpty) draft.noEqual(prop);
  draft.remove(prop);
  draft.edits.title = title.literal === undefined ? title.code : JSON.stringify(title.literal);
}

function keepOwnProp(draft: Draft, prop: string): void {
  const value = draft.take(prop);
  if (!value) return;
  draft.suitsOld = false;
  if (value.literal === false) return draft.remove(prop);
  if (prop !== "mirrored" || value.literal !== true || draft.props.has("transform"))
    draft.noEqual(prop);
  draft.set(prop, "transform", "scale(-1, 1)");
}

/** A styled component may make anything of a prop that it is not known to pass on. */
function checkStyledProps(draft: Draft): void {
  const { from, to, props, edits } = draft;
  const isEdited = (prop: string): boolean =>
    edits.remove.includes(prop) || edits.change.some((each) => each.prop === prop);
  const isKnown = (prop: string): boolean =>
    [from.onlyProps, to.onlyProps].every((only) => !only || only.includes(prop)) ||
    (!to.onlyProps && (prop === from.sizeProp || prop === from.namingProp));
  const odd = [...props.written.keys()].find(
    (prop) => !COMMON.test(prop) && !isEdited(prop) && !isKnown(prop),
  );
  if (odd) draft.noEqual(odd);
  if ((from.onlyProps || to.onlyProps) && props.hasSpread) {
    throw new Left("its props are spread, so they cannot be translated");
  }
}

export function keepOtherProps(draft: Draft): void {
  const { from, to } = draft;
  for (const prop of from.ignoredProps) {
    if (!to.ignoredProps.includes(prop) && !draft.edits.remove.includes(prop)) draft.remove(prop);
  }
  if (from.namingProp) keepTitle(draft, from.namingProp);
  for (const prop of from.ownProps) {
    if (KEPT.test(prop) || prop === from.namingProp) continue;
    if (!to.ownProps.includes(prop)) keepOwnProp(draft, prop);
    else if (draft.inherited.own.has(prop)) draft.set(prop, prop);
  }
  checkStyledProps(draft);
  if (contentOf(draft.site).length > 0 && !to.takesChildren) draft.noEqual("children");
}
