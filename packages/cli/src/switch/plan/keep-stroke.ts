import type { IconWeight } from "@iconlayer/core";
import { unwrap, type Node } from "@iconlayer/scan";
import type { NewProp } from "../../rewrite/props-editor.js";
import { literalValue, type Literal, type Value } from "../../rewrite/values.js";
import type { Dialect } from "./dialect.js";
import { Left, type Draft } from "./draft.js";

/** Stroke widths are in the units of a grid of this size. */
const GRID = 24;
/** Props that turn a stroke's width into pixels. */
const IN_PIXELS = ["absoluteStrokeWidth", "nonScalingStroke"];

/** The weight whose lines are nearest to a width. A library's usual width is `regular` in any other. */
export function weightOfStroke(
  width: number,
  from: Pick<Dialect, "strokeWidth">,
  to: Dialect,
): IconWeight {
  if (width === from.strokeWidth) return "regular";
  const weights = Object.entries(to.weightStrokes) as [IconWeight, number][];
  return weights.toSorted(([, a], [, b]) => Math.abs(a - width) - Math.abs(b - width))[0]![0];
}

/** Translates a value that is a literal, or a choice between literals. */
function mapLiterals(
  { site: { file } }: Draft,
  value: Value,
  translate: (literal: Literal) => Literal | undefined,
): NewProp["value"] | undefined {
  if (value.literal !== undefined) return translate(value.literal);
  const print = (given: Node): string | undefined => {
    const node = unwrap(given);
    if (node.type === "Literal") return JSON.stringify(translate(node.value as Literal));
    if (node.type !== "ConditionalExpression") return undefined;
    const [yes, no] = [node.consequent, node.alternate].map(print);
    return yes && no && `${file.text.slice(node.start, node.consequent.start)}${yes} : ${no}`;
  };
  const code = value.node && print(value.node);
  return code ? { code } : undefined;
}

/** What a stroke's width must be multiplied by, if the new library cannot take it in pixels. */
function pixelScale(draft: Draft): number | undefined {
  const { from, to } = draft;
  for (const prop of IN_PIXELS.filter((each) => from.ownProps.includes(each))) {
    const value = to.ownProps.includes(prop) ? undefined : draft.take(prop);
    if (!value) continue;
    draft.remove(prop);
    if (value.literal === false) continue;
    const size = Number(
      draft.take("size")?.literal ?? (draft.written("size") ? NaN : from.defaultSize),
    );
    if (value.literal !== true || !size || draft.inherited.provided.has("size"))
      draft.noEqual(prop);
    draft.suitsOld = false;
    return GRID / size;
  }
}

/** A shared tag keeps the name that every library knows. */
const widthPropOf = ({ to, isShared }: Draft): string =>
  (!isShared && to.strokeWidthProp) || "strokeWidth";

function toWeight(draft: Draft, prop: string, width: Value, scale: number): void {
  const { from, to } = draft;
  const hasWeights = Object.keys(to.weightStrokes).length > 0;
  const weight = mapLiterals(draft, width, (literal) => {
    const scaled = Number(literal) * scale;
    if (hasWeights && scaled > 0) return weightOfStroke(scaled, from, to);
    return scaled === from.strokeWidth ? "regular" : undefined;
  });
  if (!weight) draft.noEqual(hasWeights ? "a stroke width that is computed" : "a stroke width");
  const isImplied = weight === "regular" && !draft.inherited.provided.has("weight");
  // A filled icon has no lines to be thick or thin.
  if (isImplied || draft.weight !== "regular") {
    draft.remove(prop);
    if (draft.props.written.has(prop)) draft.edits.forOld = { prop, name: "strokeWidth" };
  } else {
    draft.suitsOld = false;
    draft.set(prop, to.weightProp!, weight);
  }
}

/** Both libraries count it alike, so only its name may change. */
function renameWidth(draft: Draft, prop: string): void {
  if (!draft.given(prop)) return;
  if (draft.to.ignoredProps.includes("strokeWidth")) draft.noEqual("a stroke width");
  draft.set(prop, widthPropOf(draft));
}

function keepWidth(draft: Draft): void {
  const { from, to } = draft;
  const scale = pixelScale(draft);
  const own = from.strokeWidthProp;
  const prop = own && draft.take(own) ? own : "strokeWidth";
  if (prop !== "strokeWidth") draft.remove("strokeWidth");
  if (to.isStroked && !scale) return renameWidth(draft, prop);
  const width = draft.take(prop) ?? (scale ? literalValue(from.strokeWidth!) : undefined);
  if (!width) return;
  if (!to.isStroked) return toWeight(draft, prop, width, scale ?? 1);
  const scaled = mapLiterals(draft, width, (literal) => +(Number(literal) * scale!).toFixed(2));
  draft.set(prop, widthPropOf(draft), scaled ?? draft.noEqual("a stroke width in pixels"));
}

function keepWeightProp(draft: Draft, prop: string): void {
  const { from, to } = draft;
  if (to.weightProp === prop) {
    if (draft.inherited.own.has(prop)) draft.set(prop, prop);
    return;
  }
  const weight = draft.take(prop);
  if (!weight) return;
  draft.suitsOld = false;
  const isImplied = weight.literal === "regular" && !draft.inherited.provided.has("strokeWidth");
  const width = mapLiterals(draft, weight, (literal) =>
    literal === "regular" ? to.strokeWidth : from.weightStrokes[literal as IconWeight],
  );
  if (to.isStroked && width && !isImplied) return draft.set(prop, widthPropOf(draft), width);
  if (weight.literal === undefined) {
    throw new Left(`its ${prop} is chosen at run time, and ${to.title} has no such prop`);
  }
  draft.weight = weight.literal as IconWeight;
  draft.remove(prop);
}

/** Keeps the thickness of an icon's lines, which a library sets by a width or by a weight. */
export function keepStroke(draft: Draft): void {
  const { from } = draft;
  if (from.isStroked) return keepWidth(draft);
  // It did nothing, and would now.
  for (const prop of ["strokeWidth", from.strokeWidthProp ?? ""]) draft.remove(prop);
  if (draft.edits.remove.length > 0) draft.suitsOld = false;
  if (from.weightProp) keepWeightProp(draft, from.weightProp);
}
