import { keyOf, parentOf, type Invocation, type Node, type Place } from "@iconlayer/scan";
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
export function isInHostElement(node: Node): boolean {
  const tag = parentElement(node)?.name;
  return tag?.type === "JSXIdentifier" && /^[a-z]/.test(tag.name);
}

/** What may clone an element: any `cloneElement`, and a parent that gives its props to its child. */
export function clonersOf({ file, node }: Place, { clones }: Survey): Cloner[] {
  if (isInHostElement(node)) return [];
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
