import {
  hostTag,
  isFunction,
  keyOf,
  lastName,
  parentOf,
  returnsOf,
  unwrap,
  walk,
} from "@iconlayer/scan";
import type { Element, Library, Node, Place, Value } from "@iconlayer/scan";
import { JOINS_CLASSES } from "../../rewrite/classes.js";
import { ElementProps } from "../../rewrite/element-props.js";
import type { Survey } from "../survey/survey.js";
import type { IconKind } from "./icon-kinds.js";

/** A component that only returns an `<svg>`, with the rest of its props spread onto it. */
interface PlainSvg {
  svg: Element;
  spread: Node;
  /** The props that it takes by name. */
  taken: Map<string | undefined, Node>;
}

/** `Icon` adds these to the drawing's own, where a spread replaces them. */
const MERGED_PROPS = ["className", "style"];

function returnedSvg(component: Node): Element | undefined {
  const [returned, ...others] = isFunction(component) ? returnsOf(component) : [];
  const svg = returned && others.length === 0 ? unwrap(returned) : undefined;
  return svg?.type === "JSXElement" && hostTag(svg) === "svg" ? svg : undefined;
}

function readPlainSvg({ file, node }: Place): PlainSvg | undefined {
  const svg = returnedSvg(node);
  const [props] = isFunction(node) ? node.params : [];
  if (!svg || !props) return undefined;

  const parts = props.type === "ObjectPattern" ? props.properties : [];
  const rest = parts.find((part) => part.type === "RestElement")?.argument ?? props;
  const [use, ...otherUses] = file.bindingOf(rest)?.references ?? [];
  const spread = use && parentOf(use);
  if (!spread || otherUses.length > 0 || parentOf(spread) !== svg.openingElement) return undefined;
  const named = parts.filter((part) => part.type === "Property");
  return { svg, spread, taken: new Map(named.map((part) => [keyOf(part), part.value])) };
}

/** Whether it calls nothing, holds no other component, and has no id that a style sheet needs. */
function isStatic(component: Node, { styles }: Survey): boolean {
  let isPlain = true;
  walk(component, (node) => {
    if (node.type === "CallExpression") isPlain &&= JOINS_CLASSES.test(lastName(node.callee));
    else if (node.type === "JSXElement") isPlain &&= !!hostTag(node);
    else if (node.type === "JSXAttribute" && keyOf(node) === "id") {
      isPlain &&= node.value?.type === "Literal" && !styles.selectedIds.has(node.value.value);
    }
  });
  return isPlain;
}

export const isOwnSvg = (value: Value, survey: Survey): boolean =>
  value.kind === "expression" && !!readPlainSvg(value) && isStatic(value.node, survey);

/** The one length that both sides have by default, in `size`. Undefined where they differ, or are computed. */
function defaultSizeOf(
  { file }: Place,
  root: ElementProps,
  sizeProp: Node | undefined,
): { size?: number | string } | undefined {
  const sides = ["width", "height"].map((side) => root.written.get(side)?.value);
  if (!sizeProp && sides.every((side) => !side)) return {};
  const lengthOf = (side: Node | null | undefined): unknown => {
    const given = side && unwrap(side);
    const isSize =
      sizeProp?.type === "AssignmentPattern" &&
      given &&
      file.bindingOf(given)?.node === sizeProp.left;
    if (sizeProp && !isSize) return undefined;
    const node = isSize ? sizeProp.right : given;
    return node?.type === "Literal" ? String(node.value).replace(/px$/, "") : undefined;
  };
  const [width, height] = sides.map(lengthOf);
  return typeof width === "string" && width === height
    ? { size: Number(width) || width }
    : undefined;
}

/**
 * One of the team's own icons, described as if it were a library, so that a list may mix it with a
 * library's. Undefined for any component that does more than an icon does.
 */
export function ownSvgKind(
  component: Place,
  given: ElementProps,
  survey: Survey,
): IconKind | undefined {
  const plain = readPlainSvg(component);
  if (!plain || !isStatic(component.node, survey)) return undefined;
  const { svg, spread, taken } = plain;
  const root = new ElementProps(survey.tracer, { file: component.file, element: svg });
  const sized = defaultSizeOf(component, root, taken.get("size"));
  const isContested = ([name, { start }]: [string, Node]): boolean =>
    !taken.has(name) && given.has(name) && (start > spread.start || MERGED_PROPS.includes(name));
  const takesMore = [...taken.keys()].some((name) => name !== "size" && name !== "className");
  if (!sized || takesMore || !root.written.has("viewBox") || [...root.written].some(isContested)) {
    return undefined;
  }
  const library: Library = {
    id: "own",
    title: "The project's own icons",
    package: "",
    renders: "svg",
    defaultSize: sized.size,
    isIcon: () => false,
  };
  const erasable = [...root.written.keys()].filter((name) => /^(fill|stroke)/.test(name));
  const ownProps = taken.has("size") ? ["size"] : [];
  return {
    library,
    markup: { ownProps, erasable, color: "attribute", strokeWidth: "drawn" },
    icons: undefined,
  };
}
