import { objectKeys } from "../../rewrite/object-keys.js";
import { Left, type Draft } from "./draft.js";

/** Tailwind's classes for `fill` and `stroke`, under any variant. */
const PAINT_CLASS = /(?:^|[:!])(fill|stroke)-(?!none$|transparent$)/;
const WIDTH_CLASS = /stroke-(\d|\[[\d.]|[[(](length|number):)/;

/** `color` reaches the paint of every library. */
function toColor(draft: Draft, prop: string): void {
  const paint = draft.take(prop);
  if (!paint) return;
  if (paint.literal === "currentColor") return draft.remove(prop);
  if (draft.written("color")) draft.noEqual(`a ${prop} that differs from its color`);
  draft.set(prop, "color");
}

/** An outline that is filled with its own colour is another library's filled icon. */
function toFilled(draft: Draft): void {
  const fill = draft.take("fill");
  const color = draft.written("color") ?? draft.written("stroke");
  if (fill) {
    const isOwnColor = color ? color.id === fill.id : fill.literal === "currentColor";
    if (!isOwnColor && fill.literal !== "none")
      draft.noEqual("an outline with another colour inside");
    if (isOwnColor) draft.weight = "fill";
    draft.remove("fill");
    draft.suitsOld = false;
  }
  if (draft.classes.alwaysHas((name) => /^fill-(?!none$|transparent$)/.test(name))) {
    draft.weight = "fill";
  }
}

/** Has Tailwind's colour classes paint what the new library draws with. Says whether it did. */
function repaintClasses(draft: Draft): boolean {
  const [old, next] = draft.from.isStroked ? ["stroke", "fill"] : ["fill", "stroke"];
  const { literal, node } = draft.written("className") ?? {};
  if (typeof literal !== "string" || node?.type !== "Literal") return false;
  const painting = draft.classes.possible.filter((name) => PAINT_CLASS.test(name));
  const isColor = (name: string): boolean =>
    PAINT_CLASS.exec(name)![1] === old && !WIDTH_CLASS.test(name);
  if (painting.length === 0 || !painting.every(isColor)) return false;
  const repaint = (name: string): string =>
    painting.includes(name) ? name.replace(`${old}-`, `${next}-`) : name;
  draft.suitsOld = false;
  draft.set("className", "className", literal.replace(/\S+/g, repaint));
  return true;
}

/** CSS that paints strokes does nothing to filled shapes, and CSS that fills them floods an outline. */
function checkStyles(draft: Draft, hasTailwind: boolean): void {
  const { from, to, classes } = draft;
  const isFilled = from.isStroked && draft.weight === "fill";
  const names = hasTailwind && repaintClasses(draft) ? [] : classes.possible;
  const name = names.find((each) => {
    const paint = PAINT_CLASS.exec(each)?.[1];
    return paint && !(isFilled && paint === "fill");
  });
  const style = draft.written("style");
  const key =
    style && objectKeys(style.found)?.possible.find((each) => /^(fill|stroke)/.test(each));
  const how = to.isStroked ? "strokes" : "filled shapes";
  if (name || key) {
    const what = name ? `its class ${name}` : `the ${key} in its style`;
    throw new Left(`${what} would paint it otherwise, since ${to.title} draws with ${how}`);
  }
}

/** Keeps the colour, where one library draws with strokes and the other with filled shapes. */
export function keepPaint(draft: Draft, hasTailwind: boolean): void {
  const { from, to } = draft;
  if (draft.inherited.own.has("color") && !draft.written("color")) draft.set("color", "color");
  const isStrokeLost = !to.isStroked || to.strokeWidthProp === "stroke";
  if (from.isStroked && !to.isStroked) toFilled(draft);
  if (from.isStroked && from.strokeWidthProp !== "stroke" && isStrokeLost) toColor(draft, "stroke");
  if (!from.isStroked && to.isStroked) toColor(draft, "fill");
  if (from.isStroked !== to.isStroked) checkStyles(draft, hasTailwind);
}
