import type { AnyNode, Rule } from "postcss";
import selectorParser from "postcss-selector-parser";
import {
  ALL_EFFECTS,
  effectsOfProperty,
  effectsOfUtility,
  FIXED_LENGTH,
} from "../../rewrite/css-effects.js";
import { sizeUtility, type Effect } from "../../rewrite/css-effects.js";

function parentRule(node: AnyNode): Rule | undefined {
  const parent = node.parent as AnyNode | undefined;
  return parent && (parent.type === "rule" ? parent : parentRule(parent));
}

/** A rule's selectors with nesting undone. */
export function selectorsOf(rule: Rule): string[] {
  const parent = parentRule(rule);
  if (!parent) return rule.selectors;
  return selectorsOf(parent).flatMap((outer) =>
    rule.selectors.map((own) =>
      own.includes("&") ? own.split("&").join(outer) : `${outer} ${own}`,
    ),
  );
}

const appliedBy = (node: AnyNode): string[] =>
  node.type === "atrule" && node.name === "apply" ? node.params.split(/\s+/) : [];

/** What a rule's declarations may do, those under a condition too. */
export function effectsOf(node: AnyNode): Effect[] {
  if (node.type === "decl") return effectsOfProperty(node.prop);
  if (node.type !== "rule" && node.type !== "atrule") return [];
  // A mixin may hold anything.
  if (node.type === "atrule" && /^(include|extend)$/.test(node.name)) return [...ALL_EFFECTS];
  const inner = (node.nodes ?? []).filter(({ type }) => type !== "rule");
  return [...appliedBy(node).flatMap(effectsOfUtility), ...inner.flatMap(effectsOf)];
}

/** The properties that a rule fixes to a length under no condition. */
export function sidesFixedBy({ parent, nodes }: Rule): string[] {
  const isAlways =
    parent?.type === "root" || (!!parent && "name" in parent && parent.name === "layer");
  if (!isAlways) return [];
  return nodes.flatMap((node) =>
    node.type === "decl" && FIXED_LENGTH.test(node.value)
      ? node.prop
      : appliedBy(node).flatMap((name) => sizeUtility(name)?.sides ?? []),
  );
}

/** What a selector asks of the element that it styles. */
export interface Subject {
  classes: string[];
  /** Tag names and ids, and `*`. */
  tags: string[];
  attributes: string[];
  isPseudoElement: boolean;
  /** The selector is one class and nothing else. */
  isOneClass: boolean;
  /** What any part of the selector wants in an attribute. */
  attributeValues: string[];
}

/** Undefined for a selector that does not parse. */
export function subjectOf(selector: string): Subject | undefined {
  let parts: selectorParser.Node[];
  try {
    parts = selectorParser().astSync(selector).first.nodes;
  } catch {
    return undefined;
  }
  const last = parts.slice(parts.findLastIndex(({ type }) => type === "combinator") + 1);
  const simple = last.flatMap((part) => {
    if (part.type !== "pseudo" || !/^:(is|where|global|local)$/.test(part.value)) return [part];
    const inner: selectorParser.Node[] = [];
    part.walk((node) => void inner.push(node));
    return inner;
  });
  const named = (type: RegExp): string[] =>
    simple.flatMap((part) => (type.test(part.type) ? (part.value ?? []) : []));
  return {
    classes: named(/^class$/),
    tags: named(/^(tag|id|universal)$/),
    attributes: last.flatMap((part) => (part.type === "attribute" ? part.attribute : [])),
    isPseudoElement: last.some(({ value }) => /^(::|:before|:after)/.test(value ?? "")),
    isOneClass: parts.length === 1 && parts[0]!.type === "class",
    attributeValues: parts.flatMap(
      (part) => (part.type === "attribute" && part.value?.trim()) || [],
    ),
  };
}
