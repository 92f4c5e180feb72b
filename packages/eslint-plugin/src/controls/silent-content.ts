import { branchesOf, childrenOf, isNothing, propsOf, stringOf } from "@iconlayer/scan";
import type { Element, Library, Node } from "@iconlayer/scan";
import type { DrawnIcon } from "./drawn-icon.js";
import { isHidden, NAMING, says } from "./attributes.js";
import { isBox } from "./control-kind.js";
import type { Names } from "./naming.js";

/** The props that name an icon of one of these libraries, or with none, one of the layer's. */
export const namingPropsOf = (libraries: readonly Library[]): string[] => [
  ...NAMING,
  ...(libraries.length === 0
    ? ["label", "alt"]
    : libraries.flatMap((each) => each.namingProps ?? [])),
];

/** Whether a screen reader has nothing to say of an icon. */
export function isSilentIcon({ element, libraries, isWrapper }: DrawnIcon): boolean {
  if (isWrapper) return true;
  if (propsOf(element).spread) return false;
  const staysHidden = libraries.length === 1 && libraries[0]!.markup?.hidden === "always";
  if (isHidden(element) ?? staysHidden) return true;
  if (libraries.some(({ namesItself }) => namesItself)) return false;
  return childrenOf(element).length === 0 && !says(element, namingPropsOf(libraries));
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
