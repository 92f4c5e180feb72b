import { rulesOf, selectorsOf } from "./apply-styles.js";
import type { Job } from "./job.js";
import { MAX_DEPTH } from "./limits.js";
import type { Sheet } from "./read-css.js";
import { elementsIn, type SvgNode, type Values } from "./svg-node.js";

/** One use of a colour. */
export type Paint = [
  /** Where it is declared, and under which name. */
  owner: Values,
  name: string,
  /** The colour, with `currentColor` looked up if the file sets `color`. */
  value: string,
  /** What it paints, and how opaquely. */
  target: Values,
  opacity: number,
  /** The mask that it is part of. */
  mask?: Values | undefined,
];

const INHERITED = ["color", "fill", "stroke", "fill-opacity", "stroke-opacity", "stroke-width"];
const SHAPE = /^(path|rect|circle|ellipse|line|poly|text|tspan)/;
const ONLY_BY_REFERENCE = /^(defs|symbol|pattern|clipPath|mask|marker|filter)|Gradient/;

export const isCurrent = (value = ""): boolean => /^currentcolor/i.test(value);

export const toOpacity = (value = "1"): number =>
  parseFloat(value) / (value.endsWith("%") ? 100 : 1);

/**
 * Walks the file as a browser draws it, through `<use>` and every other reference, and lists the
 * colours that show. The same walk holds references to the cap on expansion.
 */
export function findPaints(nodes: SvgNode[], sheet: Sheet, job: Job): Paint[] {
  const paints: Paint[] = [];
  const active = new Set<SvgNode>();
  const byId = new Map<string | undefined, SvgNode>();
  for (const node of nodes) if (!byId.has(node.attributes.id)) byId.set(node.attributes.id, node);

  // Which elements a complex selector matches is not worked out. Its last name stands in for it.
  const filledBySheet = new Set<string | undefined>();
  for (const { selectors, declarations, inside } of rulesOf(sheet)) {
    for (const name of ["fill", "stroke"]) {
      const value = declarations[name];
      if (value) paints.push([declarations, name, value, declarations, 1]);
    }
    for (const selector of declarations.fill && !inside ? selectors : []) {
      filledBySheet.add(selector.match(/[.#:]?[^.#: >+~]+/g)?.pop());
    }
  }

  const visit = (
    node: SvgNode,
    inherited: Record<string, Values>,
    mask?: Values,
    isCopy?: boolean,
  ): void => {
    const { tag, attributes, style } = node;
    const all = { ...attributes, ...style };
    const owners = { ...inherited };
    if (isCopy) job.spend(Object.entries(all).join().length, active.size > 2 * MAX_DEPTH);
    else job.at = node.at;
    if (active.has(node)) return;

    if (
      filledBySheet.size &&
      selectorsOf(node)
        .flat()
        .some((name) => filledBySheet.has(name))
    ) {
      owners.fill = {};
    }
    for (const name of INHERITED) {
      const value = all[name];
      if (value && value !== "inherit" && !(name === "color" && isCurrent(value))) {
        owners[name] = style[name] ? style : attributes;
      }
    }
    // What cannot be seen is walked like a mask that nothing uses.
    if (tag === "mask") mask = attributes;
    else if (tag === "clipPath" || all.display === "none" || +all.opacity! === 0) mask = {};

    const add = (name: string, owner = owners[name]): void => {
      const value = owner?.[name];
      const opacity = toOpacity(owners[`${name}-opacity`]?.[`${name}-opacity`]);
      const color = isCurrent(value) && owners.color?.color;
      if (value && opacity !== 0)
        paints.push([owner, name, color || value, attributes, opacity, mask]);
    };
    if (SHAPE.test(tag)) {
      if (tag !== "line") add("fill");
      if (owners["stroke-width"]?.["stroke-width"] !== "0") add("stroke");
    }
    if (tag === "stop") add("stop-color", style["stop-color"] ? style : attributes);
    if (tag === "image") add("href", { href: "url(" });
    if (/^(fill|stroke)$/.test(all.attributeName!)) {
      for (const name of ["from", "to", "values"]) add(name, attributes);
    }

    active.add(node);
    for (const name in all) {
      // eslint-disable-next-line no-control-regex -- The character is SCOPE.
      const id = /#(\x01\w+)/.exec(all[name]!)?.[1];
      const target = id && byId.get(id);
      // Only a <use> passes its paint on. The others inherit from where they stand: near enough, the root.
      if (target && !/^(set|anim|mpath|textPath)/.test(name === "href" ? tag : "")) {
        visit(target, name === "href" ? owners : fromRoot, mask, true);
      } else if (id && tag === "feImage") delete attributes.href;
    }
    for (const child of elementsIn(node)) {
      if (!ONLY_BY_REFERENCE.test(child.tag)) visit(child, owners, mask, isCopy);
    }
    active.delete(node);
  };

  const root = nodes[0]!;
  const fromRoot = Object.fromEntries(INHERITED.map((name) => [name, root.attributes]));
  visit(root, fromRoot);
  return paints;
}
