import { isSizedByCss } from "../../rewrite/sizing/sized-by-css.js";
import { isSizedByParent } from "../../rewrite/sizing/sized-by-parent.js";
import type { TailwindVersions } from "../../rewrite/sizing/tailwind-version.js";
import type { NewProp } from "../../rewrite/props-editor.js";
import { withFallback, type Value } from "../../rewrite/values.js";
import { Left, type Draft } from "./draft.js";

type Size = NewProp["value"];

const SIDES = ["width", "height"];

export interface SizeContext {
  tailwind: TailwindVersions;
  /** Whether the type that the tag is declared with has a prop. */
  accepts(prop: string): boolean;
}

function isSizedByStyles(draft: Draft, { tailwind }: SizeContext): boolean {
  const { site, props, classes, tracer } = draft;
  const icon = {
    site,
    props,
    ownClasses: classes,
    allClasses: [classes],
    survey: { tracer, tailwind },
  };
  return isSizedByCss(icon) || isSizedByParent(icon);
}

const codeOf = (size: Size): string =>
  typeof size === "object" ? size.code : JSON.stringify(size);

/** Sets a size with whatever the new library has for that. `prop` is the one that gave it. */
function writeSize(draft: Draft, size: Size, prop: string, { accepts }: SizeContext): void {
  const { from, to, props, isShared } = draft;
  if (to.isSizedByFont) {
    if (props.has("style"))
      throw new Left(`its size would have to go into its style, for ${to.title}`);
    draft.suitsOld = false;
    return draft.set(prop, "style", { code: `{ fontSize: ${codeOf(size)} }` });
  }
  // Every icon knows its sides, whatever its library and its declared type.
  const isKnown = !isShared || (from.sizeProp === to.sizeProp && accepts("size"));
  if (to.sizeProp && (isKnown || from.onlyProps)) return draft.set(prop, to.sizeProp, size);
  const [first, second] = SIDES.filter((side) => !props.written.has(side));
  if (first) draft.set(prop, first, size);
  else draft.remove(prop);
  if (second) draft.edits.add.push({ name: second, value: size });
}

/** The size as the new library must be given it, or undefined if it can stay as it is written. */
function translate({ from, to }: Draft, size: Value): Size | undefined {
  if (Object.keys(from.sizes).length > 0) {
    const word = String(size.literal);
    if (!Object.hasOwn(from.sizes, word))
      throw new Left(`its ${from.sizeProp} is not a plain word`);
    return from.sizes[word];
  }
  const fallsBack = size.optional && from.defaultSize !== to.defaultSize;
  return fallsBack ? { code: withFallback(size, JSON.stringify(from.defaultSize)) } : undefined;
}

function keepOwnSize(draft: Draft, context: SizeContext): boolean {
  const { from, to } = draft;
  const prop = from.sizeProp;
  if (!prop) return false;
  const isSame = prop === to.sizeProp && Object.keys(from.sizes).length === 0 && !to.isSizedByFont;
  const size = isSame ? draft.given(prop) : draft.take(prop);
  if (!size) return false;
  const isCovered = size.optional && draft.inherited.provided.has("size");
  const changed = isCovered ? undefined : translate(draft, size);
  if (isSame) draft.set(prop, prop, changed);
  else writeSize(draft, changed ?? size.literal ?? { code: size.code }, prop, context);
  return true;
}

/** Some libraries drop `width` and `height`. */
function keepSides(draft: Draft, context: SizeContext): boolean {
  const { from, to } = draft;
  const [width, height] = SIDES.map((side) => draft.written(side));
  if (from.ignoredProps.includes("width")) return false;
  if (!to.ignoredProps.includes("width") && !to.isSizedByFont) return !!width && !!height;
  if (!width && !height) return false;
  if (!width || width.id !== height?.id) draft.noEqual("a width that differs from the height");
  draft.remove("height");
  draft.props.written.delete("height");
  writeSize(draft, width.literal ?? { code: width.code }, "width", context);
  return true;
}

/** An icon that has no size of its own takes its shape from its `viewBox`. */
function eraseSides(draft: Draft): void {
  const { to, props } = draft;
  if (to.ignoredProps.includes("width") || to.isSizedByFont)
    draft.noEqual("an icon without a size");
  for (const name of SIDES.filter((side) => !props.written.has(side))) {
    draft.edits.add.push({ name, value: { code: "undefined" } });
  }
}

export function keepSize(draft: Draft, context: SizeContext): void {
  const { from, to, inherited } = draft;
  if (keepOwnSize(draft, context) || keepSides(draft, context)) return;
  if (from.defaultSize === to.defaultSize || inherited.provided.has("size")) return;
  if (isSizedByStyles(draft, context)) return;
  if (inherited.isSizeOpen) throw new Left("a provider may set its size, or may not be above it");
  if (from.defaultSize === undefined) eraseSides(draft);
  else writeSize(draft, from.defaultSize, "", context);
}
