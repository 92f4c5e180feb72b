import { childrenOf, keyOf, parentOf, propsOf } from "@iconlayer/scan";
import type { Element, Node } from "@iconlayer/scan";
import type { DrawnIcon } from "./drawn-icon.js";
import {
  asButtonOrLink,
  asClickableIcon,
  asControl,
  joinedName,
  type Control,
} from "./control-kind.js";
import type { Names } from "./naming.js";
import { isSilentIcon, silentIconsIn } from "./silent-content.js";

/** A control that holds nothing but icons with no name. */
export interface IconControl extends Control {
  icons: DrawnIcon[];
}

/** Props through which a button may be given text. */
const CONTENT_PROPS = ["children", "content", "value", "description"];

const IN_MARKUP = /^(JSX(?!Attribute)|Conditional|Logical)/;

/** The elements that a node is written in as content, nearest first, and the node where they end. */
function surroundingsOf(node: Node): { elements: Element[]; end: Node } {
  const elements: Element[] = [];
  let end = parentOf(node);
  for (; IN_MARKUP.test(end.type); end = parentOf(end)) {
    if (end.type === "JSXElement") elements.push(end);
  }
  return { elements, end };
}

export class ControlFinder {
  readonly #drawn: ReadonlyMap<Node, DrawnIcon>;

  constructor(
    icons: readonly DrawnIcon[],
    private readonly names: Names,
  ) {
    this.#drawn = new Map(icons.map((icon) => [icon.element, icon]));
  }

  /** A button that holds only icons answers for them, whatever else in it can be clicked. */
  around(icon: DrawnIcon): IconControl | undefined {
    const { elements, end } = surroundingsOf(icon.element);
    return (
      this.#ifSilent(elements.map(asButtonOrLink).find(Boolean)) ??
      this.#givenAsProp(end) ??
      this.#outermostSilent(elements) ??
      this.#itself(icon)
    );
  }

  #ifSilent(control: Control | undefined, content?: Node[]): IconControl | undefined {
    if (!control) return undefined;
    const icons = silentIconsIn(content ?? childrenOf(control.element), this.#drawn, this.names);
    return icons && { ...control, icons };
  }

  #outermostSilent(elements: Element[]): IconControl | undefined {
    return elements.map((element) => this.#ifSilent(asControl(element))).findLast(Boolean);
  }

  /** As in `<IconButton icon={<X />} />`. */
  #givenAsProp(attribute: Node): IconControl | undefined {
    if (attribute.type !== "JSXAttribute" || keyOf(attribute) !== "icon") return undefined;
    const element = parentOf(parentOf(attribute)) as Element;
    const { byName } = propsOf(element);
    if (childrenOf(element).length > 0 || CONTENT_PROPS.some((name) => byName.has(name))) return;
    const control = asButtonOrLink(element);
    return this.#ifSilent(control && { ...control, isNew: true }, [attribute.value!]);
  }

  #itself(icon: DrawnIcon): IconControl | undefined {
    const control = asClickableIcon(icon.element);
    return control && isSilentIcon(icon) ? { ...control, icons: [icon] } : undefined;
  }
}

export function hasTooltip(element: Element): boolean {
  const wrappers = [element, ...surroundingsOf(element).elements.slice(0, 2)];
  return (
    wrappers.some(({ openingElement }) => /Tooltip/.test(joinedName(openingElement.name))) ||
    [...propsOf(element).byName.keys()].some((name) => name.startsWith("data-tooltip"))
  );
}
