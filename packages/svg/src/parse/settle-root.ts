import type { Job } from "./job.js";
import { isElement, type SvgNode, type Values } from "./svg-node.js";

const PIXELS_PER: Record<string, number> = {
  pt: 4 / 3,
  pc: 16,
  em: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
};

/** What text in an image starts from, where inline text would take the page's. */
const INITIAL_TEXT: Values = {
  "font-family": "initial",
  "font-size": "initial",
  "font-weight": "initial",
};

/** On the root, a font size would change what `1em` means, and a provider would replace the colour. */
const FOR_CHILDREN = /^(color|font-(family|size|style|weight))$/;

/** What the icon's own props decide. */
const FOR_ICON = /^([xy]|width|height|overflow|font|role|aria-(label|hidden))$/;

const toPixels = (length = "%"): number =>
  /%/.test(length) ? 0 : parseFloat(length) * (PIXELS_PER[length.slice(-2)] ?? 1);

/** Leaves the root's box to the icon, and keeps the page's styles from being inherited. */
export function settleRoot(
  [, attributes, children, style]: SvgNode,
  job: Job,
  texts?: SvgNode[],
): void {
  const own: Values = { ...(texts && INITIAL_TEXT), ...attributes, ...style };
  const [width, height] = [own.width, own.height].map(toPixels);
  if (width! * height! > 0) attributes.viewBox ??= `0 0 ${width} ${height}`;
  attributes.fill ??= "#000";
  attributes.stroke ??= "none";
  for (const name in own) {
    if (FOR_CHILDREN.test(name)) {
      for (const child of children) {
        if (isElement(child)) job.spend((child[1][name] ??= own[name]!));
      }
    } else if (!FOR_ICON.test(name)) continue;
    delete attributes[name];
    delete style[name];
  }
}
