import { iconWeights } from "@iconlayer/core";
import { WEIGHTS } from "@iconlayer/core/internal";
import { branchesOf, isParsed, keyOf, parentOf, stringOf, walk } from "@iconlayer/scan";
import type { Node, Place, SourceFile } from "@iconlayer/scan";
import { type Invocation } from "./flow.js";
import type { Survey } from "./survey.js";

/** Props that may be laid over an element's own after it is made. */
export type Cloner = Omit<Invocation, "head">;

const PASSES_CHILD_ON = /^(JSXExpressionContainer|(Conditional|Logical)Expression)$/;

/** The opening element of the JSX element that an element is a child of. */
function parentElement(node: Node): (Node & { type: "JSXOpeningElement" }) | undefined {
  if (node.type !== "JSXOpeningElement") return undefined;
  let outer = parentOf(parentOf(node));
  while (PASSES_CHILD_ON.test(outer.type)) outer = parentOf(outer);
  return outer.type === "JSXElement" ? outer.openingElement : undefined;
}

/** No component is handed an element that sits directly in a DOM element, so none clones it. */
function isInHostElement(node: Node): boolean {
  const tag = parentElement(node)?.name;
  return tag?.type === "JSXIdentifier" && /^[a-z]/.test(tag.name);
}

/** What may clone an element: any `cloneElement`, and a parent that gives its props to its child. */
export function clonersOf({ file, node }: Place, survey: Survey): Cloner[] {
  if (isInHostElement(node)) return [];
  const clones = [...survey.clones, ...survey.clonesInDependencies];
  const parent = parentElement(node);
  if (!parent) return clones;
  const props = parent.attributes.flatMap((part) =>
    part.type === "JSXAttribute" ? { key: keyOf(part)!, node: part.value } : [],
  );
  const isSlot =
    props.some(({ key }) => key === "asChild") ||
    file.text.slice(parent.name.start, parent.name.end).includes("Slot");
  return isSlot ? [...clones, { file, node: parent, props }] : clones;
}

const LOOKS = new Set<string>([...WEIGHTS, ...Object.keys(iconWeights)]);
const MAY_SET_LOOK = new RegExp(
  `\\b(weight|variant)["']?\\s*:[^;]{0,80}?["'\`](${[...LOOKS].join("|")})["'\`]`,
);

/** A `weight` or `variant` property that may have one of the layer's names for its value. */
function looksIn(file: SourceFile, property: Node): Cloner[] {
  const key = keyOf(property);
  if (property.type !== "Property" || (key !== "weight" && key !== "variant")) return [];
  return branchesOf(property.value)
    .filter((node) => LOOKS.has(stringOf(node) ?? ""))
    .map((node) => ({ file, node: property, props: [{ key, node }] }));
}

/**
 * What a package that knows nothing of the layer writes into its clones. Its computed props are for
 * its own components, so only a weight or a variant that is spelled out counts.
 */
export function spelledOutClones(file: SourceFile): Cloner[] {
  if (!file.mentions("cloneElement") || !file.mentions(MAY_SET_LOOK) || !isParsed(file)) return [];
  const found: Cloner[] = [];
  walk(file.program, (node) => {
    if (node.type !== "CallExpression" || !node.arguments[1]) return;
    const imported = file.bindingOf(node.callee)?.import?.imported;
    const callee = imported ?? file.text.slice(node.callee.start, node.callee.end);
    if (!callee.includes("cloneElement")) return;
    walk(node.arguments[1], (part) => found.push(...looksIn(file, part)));
  });
  return found;
}
