import { branchesOf, childrenOf, isNothing, propsOf, stringOf } from "@iconlayer/scan";
import type { Element, Node } from "@iconlayer/scan";
import type { DrawnIcon } from "../drawn-icon.js";
import { isHidden, NAMING, says } from "./attributes.js";
import { isBox } from "./control-kind.js";
import type { Names } from "./naming.js";

/** Props that name a library's icons, besides those that name any element. */
const NAMING_PROPS: Record<string, string[]> = { phosphor: ["alt"], mui: ["titleAccess"] };
const LAYER_NAMING_PROPS = ["label", "alt"];

/** Whether a screen reader has nothing to say of an icon. */
export function isSilentIcon({ element, libraries }: DrawnIcon): boolean {
  if (propsOf(element).spread) return false;
  const ids: string[] = libraries.map(({ id }) => id);
  // Heroicons stay hidden whatever name they are given.
  if (isHidden(element) ?? (ids.length === 1 && ids[0] === "heroicons")) return true;
  // Ant Design's icons say their own names.
  if (ids.includes("ant")) return false;
  const own = ids.length === 0 ? LAYER_NAMING_PROPS : ids.flatMap((id) => NAMING_PROPS[id] ?? []);
  return childrenOf(element).length === 0 && !says(element, [...NAMING, ...own]);
}

const isPlainBox = (element: Element): boolean =>
  isBox(element) && !propsOf(element).byName.has("dangerouslySetInnerHTML");

/** The icons in some content, if it holds nothing else that a screen reader could say. */
export function silentIconsIn(
  content: readonly Node[],
  drawn: ReadonlyMap<Node, DrawnIcon>,
  names: Names,
): DrawnIcon[] | undefined {
  const icons: DrawnIcon[] = [];
  const areSilent = (nodes: readonly Node[]): boolean => nodes.flatMap(branchesOf).every(isSilent);
  const isSilent = (node: Node): boolean => {
    if (node.type === "JSXFragment") return areSilent(childrenOf(node));
    if (node.type === "JSXText") return !node.value.trim();
    if (node.type !== "JSXElement") return isNothing(node) || stringOf(node)?.trim() === "";
    const icon = drawn.get(node);
    if (icon) {
      icons.push(icon);
      return isSilentIcon(icon);
    }
    if (isHidden(node)) return true;
    return isPlainBox(node) && names.of(node) === "none" && areSilent(childrenOf(node));
  };
  return areSilent(content) ? icons : undefined;
}
