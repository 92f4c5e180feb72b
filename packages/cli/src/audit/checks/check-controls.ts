import {
  branchesOf,
  childrenOf,
  hostTag,
  isIcon,
  isLayer,
  isNothing,
  keyOf,
  nameOf,
  parentOf,
  propsOf,
  stringOf,
  unwrap,
  type Attribute,
  type Element,
  type Node,
  type SourceFile,
} from "@iconlayer/scan";
import { lineOf, type AuditContext } from "../audit-context.js";

const NAMING = ["aria-label", "aria-labelledby", "title"];
/** Components that by wide convention render a control with their children as its content. */
const CONTROL_COMPONENT = /^(Button|IconButton|ActionIcon|Link|NavLink)$/;
/** Props from which such a component may make a name. */
const MAY_NAME = /label|title|tooltip|text|name(?<!className)|^alt$|^asChild$|^render$/i;

function says(attribute: Attribute | undefined): boolean {
  const value = attribute?.value && unwrap(attribute.value);
  return !!value && !isNothing(value) && stringOf(value)?.trim() !== "";
}

/** Undefined where `aria-hidden` is not given. A computed one counts as false. */
function isHidden(attribute: Attribute | undefined): boolean | undefined {
  if (!attribute) return undefined;
  const value = attribute.value && unwrap(attribute.value);
  return !value || (value.type === "Literal" && String(value.value) === "true");
}

function controlName(element: Element): string | undefined {
  const tag = hostTag(element);
  const role = stringOf(propsOf(element).byName.get("role")?.value);
  if (role === "button" || role === "link") return role;
  if (tag) return tag === "a" ? "link" : tag === "button" ? tag : undefined;
  const { name } = element.openingElement;
  const last = keyOf(name) ?? nameOf(name);
  if (last === "button" || last === "a") return last === "a" ? "link" : last;
  return CONTROL_COMPONENT.test(last) ? `<${last}>` : undefined;
}

/** Whether an element has a name of its own, or may get one from what is around it. */
function mayBeNamed(element: Element): boolean {
  const { byName, spread } = propsOf(element);
  if (spread || NAMING.some((name) => says(byName.get(name)))) return true;
  const hasNamingProp = (each: Element): boolean =>
    !hostTag(each) &&
    [...propsOf(each).byName].some(
      ([name, { value }]) => MAY_NAME.test(name) && (!value || stringOf(value)?.trim() !== ""),
    );
  const parent = parentOf(element);
  if (hasNamingProp(element)) return true;
  if (parent.type !== "JSXElement") return false;
  // A tooltip that labels its child, or a label around it.
  const around = propsOf(parent).byName;
  return hostTag(parent)
    ? hostTag(parent) === "label"
    : NAMING.concat("label").some((name) => says(around.get(name)));
}

/** The buttons and links around these icons that a screen reader can only call "button" or "link". */
export function checkControls(
  { scan, report }: AuditContext,
  file: SourceFile,
  icons: readonly Element[],
): void {
  const iconSet = new Set(icons);

  const isSilentIcon = (element: Element): boolean => {
    const origin = scan.origins.of(file, element.openingElement.name);
    const library = isIcon(origin) ? origin.source.library.id : undefined;
    const { byName, spread } = propsOf(element);
    if (spread) return false;
    // Heroicons stay hidden whatever name they are given.
    if (isHidden(byName.get("aria-hidden")) ?? library === "heroicons") return true;
    const own =
      isLayer(origin, "Icon") || !library
        ? ["label", "alt"]
        : library === "phosphor"
          ? ["alt"]
          : [];
    return (
      childrenOf(element).length === 0 &&
      ![...NAMING, ...own].some((name) => says(byName.get(name)))
    );
  };

  const isSilent = (content: Node): boolean =>
    branchesOf(content).every((node) => {
      if (node.type === "JSXFragment") return childrenOf(node).every(isSilent);
      if (node.type === "JSXText") return !node.value.trim();
      if (node.type !== "JSXElement") return isNothing(node) || stringOf(node)?.trim() === "";
      if (iconSet.has(node)) return isSilentIcon(node);
      const { byName } = propsOf(node);
      if (isHidden(byName.get("aria-hidden"))) return true;
      const plain =
        /^(span|div|i)$/.test(hostTag(node) ?? "") && !byName.has("dangerouslySetInnerHTML");
      return plain && !mayBeNamed(node) && childrenOf(node).every(isSilent);
    });

  const checked = new Set<Node>();
  for (const icon of icons) {
    let node = parentOf(icon);
    while (/^(JSX(?!Attribute)|Conditional|Logical)/.test(node.type)) {
      if (node.type === "JSXElement" && controlName(node)) break;
      node = parentOf(node);
    }
    if (node.type !== "JSXElement" || checked.has(node)) continue;
    checked.add(node);
    if (isHidden(propsOf(node).byName.get("aria-hidden")) || mayBeNamed(node)) continue;
    if (!childrenOf(node).every(isSilent)) continue;
    const { start, end } = icon.openingElement.name;
    report(
      "unnamed-control",
      lineOf({ file, node }),
      `${controlName(node)} ${file.text.slice(start, end)}`,
      `This ${controlName(node)} holds only an icon with no name, so a screen reader cannot say what it does. Give it an aria-label, or use <Icon label="…">.`,
    );
  }
}
