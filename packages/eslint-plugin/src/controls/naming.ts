import { hostTag, parentOf, propsOf, stringOf, walk } from "@iconlayer/scan";
import type { Element, Origins, Place, SourceFile } from "@iconlayer/scan";
import { textOf } from "../fault.js";
import { NAMING, says } from "./attributes.js";
import { joinedName } from "./control-kind.js";

/** `tooltip` is a prop that looks like a name, and only shows on hover. */
export type Naming = "maybe" | "tooltip" | "none";

/** Props from which a component may make a name. */
const MAY_NAME = /label|title|tooltip|text|name(?<!className)|^alt$|^asChild$|^render$/i;

/** Packages whose tooltips describe what they wrap, and never name it. MUI's and Primer's can. */
const DESCRIBING_TOOLTIPS =
  /^(antd|radix-ui|react-bootstrap|flowbite-react|@(mantine|chakra-ui|radix-ui|nextui-org|heroui|material-tailwind|blueprintjs|base-ui[\w-]*)\/)/;

/** Signs that a component's own code gives a name. */
const CODE_THAT_NAMES = /aria-label|sr-only|VisuallyHidden|\b(title|label)=|cloneElement/;

/** Tells whether the elements of one file may have a name for a screen reader. */
export class Names {
  constructor(
    private readonly origins: Origins,
    private readonly file: SourceFile,
  ) {}

  /** From its own props, or from what is around it. `harmless` props are known to give none. */
  of(element: Element, harmless: readonly string[] = []): Naming {
    if (propsOf(element).spread || says(element, NAMING)) return "maybe";
    const answers = [this.#fromProps(element, harmless), this.fromParent(element)];
    if (answers.includes("maybe")) return "maybe";
    return answers.includes("tooltip") ? "tooltip" : "none";
  }

  /** Whether one of the team's components may bring a name or some text of its own. */
  bringsName(element: Element): boolean {
    const definition = this.#definitionOf(element);
    if (!definition) return false;
    let hasText = false;
    walk(definition.node, (node) => (hasText ||= node.type === "JSXText" && !!node.value.trim()));
    return hasText || CODE_THAT_NAMES.test(textOf(definition));
  }

  #fromProps(element: Element, harmless: readonly string[]): Naming {
    if (hostTag(element)) return "none";
    const names = [...propsOf(element).byName]
      .filter(([name, { value }]) => MAY_NAME.test(name) && stringOf(value)?.trim() !== "")
      .map(([name]) => name)
      .filter((name) => !harmless.includes(name));
    if (names.length === 0) return "none";
    return names.every((name) => this.#onlyShowsTooltip(element, name)) ? "tooltip" : "maybe";
  }

  #onlyShowsTooltip(element: Element, prop: string): boolean {
    if (!/tooltip/i.test(prop)) return false;
    if (prop.startsWith("data-")) return true;
    const definition = this.#definitionOf(element);
    return !!definition && textOf(definition).includes(prop) && !this.bringsName(element);
  }

  /** From the element around it alone. */
  fromParent(element: Element): Naming {
    const parent = parentOf(element);
    if (parent.type !== "JSXElement") return "none";
    if (hostTag(parent)) return hostTag(parent) === "label" ? "maybe" : "none";
    const { byName } = propsOf(parent);
    // Fluent's tooltip.
    if (stringOf(byName.get("relationship")?.value) === "label") return "maybe";
    if (says(parent, ["aria-label", "aria-labelledby"])) return "maybe";
    if (says(parent, ["title", "label"])) return this.#onlyDescribes(parent) ? "tooltip" : "maybe";
    // Each `asChild` hands the props from above it down.
    return byName.has("asChild") ? this.fromParent(parent) : "none";
  }

  #onlyDescribes(wrapper: Element): boolean {
    const { name } = wrapper.openingElement;
    if (!/tooltip|hint/i.test(joinedName(name))) return false;
    const origin = this.origins.of(this.file, name);
    if (origin?.kind === "package") return DESCRIBING_TOOLTIPS.test(origin.specifier);
    const definition = this.#definitionOf(wrapper);
    // What it spreads may reach a tooltip that labels.
    return !!definition && !textOf(definition).includes("{...") && !this.bringsName(wrapper);
  }

  /** The code of one of the team's components. */
  #definitionOf({ openingElement: { name } }: Element): Place | undefined {
    const origin = this.origins.of(this.file, name);
    return origin?.kind === "value" && /Function|Class|Call/.test(origin.node.type)
      ? origin
      : undefined;
  }
}
