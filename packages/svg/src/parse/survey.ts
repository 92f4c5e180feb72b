/* eslint-disable no-control-regex -- SCOPE is a control character. */
import type { Job } from "./job.js";
import { isElement, type Index, type SvgNode, type Values } from "./svg-node.js";

/** The attributes and styles of all that shows, and the paints that it is drawn with. */
export type Survey = [shown: Set<Values>, paints: Set<string | undefined>];

const SHAPE = /^(path|rect|circle|ellipse|line$|poly|text|tspan)/;
const ONLY_BY_REFERENCE = /defs|symbol|pattern|marker/;

/**
 * Walks the file as a browser draws it, through `<use>` and every other reference. The same walk
 * holds references to the cap on expansion.
 */
export function survey(root: SvgNode, index: Index, job: Job): Survey {
  const shown: Survey[0] = new Set();
  const paints: Survey[1] = new Set();
  const active = new Set<SvgNode>();

  const visit = (node: SvgNode, inherited: Values, isHidden?: boolean, isCopy?: boolean): void => {
    const [tag, attributes, children, style, offset, probable] = node;
    const own = { ...attributes, ...probable, ...style };
    const paint = { ...inherited };
    const isAnimation = /^(set|animate)/.test(tag);
    if (isCopy) job.spend(own, active.size);
    else job.at = offset;
    // A shape may be clipped by itself.
    if (active.has(node)) return;
    active.add(node);

    for (const name in paint) {
      if (own[name] && own[name] !== "inherit") paint[name] = own[name];
      // What a mask inherits must not change when its ancestors are recoloured.
      if (tag === "mask" && !isCopy) job.spend((attributes[name] ??= paint[name]!));
    }
    isHidden ||= /mask|clip/.test(tag) || own.display === "none" || own.opacity === "0";
    if (!isHidden) {
      // The `fill` of an animation is no paint.
      if (!isAnimation) shown.add(attributes).add(style);
      for (const name of SHAPE.test(tag) ? ["fill", "stroke"] : []) {
        if (own[`${name}-opacity`] !== "0" && tag + name !== "linefill") {
          paints.add(/^current/i.test(paint[name]!) ? paint.color : paint[name]);
        }
      }
      // An image or an animated paint has many colours, as a gradient does.
      if (/^(image|fill|stroke)$/.test(own.attributeName ?? tag)) paints.add("url");
    }

    for (const name in own) {
      const target = index[/#\x01\w+/.exec(own[name]!)?.[0] as string]?.[0];
      // An animation's href names what it changes, and draws nothing.
      if (target && !isAnimation) visit(target, paint, isHidden, true);
    }
    for (const child of children) {
      if (isElement(child))
        visit(child, paint, isHidden || ONLY_BY_REFERENCE.test(child[0]), isCopy);
      else if (isCopy) job.spend(child);
    }
    active.delete(node);
  };

  visit(root, { fill: "#000", stroke: "none", color: "#000" });
  return [shown, paints];
}
