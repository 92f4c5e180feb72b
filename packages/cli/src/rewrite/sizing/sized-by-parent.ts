import { functionOf, hostTag, parentOf, propsOf } from "@iconlayer/scan";
import type { Element, Node, Place, SourceFile, Value } from "@iconlayer/scan";
import { Classes } from "../classes.js";
import { ElementProps } from "../element-props.js";
import { positionOf } from "../position-of.js";
import { slotsOf, type Component } from "../prop-uses.js";
import { SIDES, utilityFixes, type StyledIcon } from "./sized-by-css.js";

/** Where an icon is, seen from an element further out: already sized, its child, deeper, or unknown. */
type Depth = "sized" | "child" | "inside" | "lost";

const WORST_FIRST: Depth[] = ["lost", "inside", "child", "sized"];

/** Packages whose components put their class on an element, and their children right inside it. */
const HEADLESS = /^(@radix-ui\/react-|radix-ui$|@base-ui|cmdk$)/;
/** Packages whose `Link` is an `<a>`. */
const ROUTER = /^(next\/link|react-router(-dom)?|@tanstack\/react-router|@remix-run\/react)$/;

/** Tailwind's ways to aim a utility at the icons below, as in `[&_svg]:size-4` and `*:size-4`. */
const AT_ICONS =
  /^(?:\[&(?<combinator>[_>])svg(?<unless>:not\(\[class\*=['"]size-['"]\]\))?\]|(?<stars>\*\*?)(?::\[svg\])?):(?<utility>.+)$/;

/** Follows an icon outwards through JSX, as long as it surely stays inside each element in the page. */
class Climber {
  readonly #entered = new Set<Node>();

  constructor(private readonly icon: StyledIcon) {}

  from({ file, node }: Place, start: Depth): Depth {
    const { around, start: origin } = positionOf(file, node);
    let depth = start;
    for (const { element, prop = "children" } of around.toReversed()) {
      depth = prop === "children" ? this.#leave(file, element, depth) : "lost";
      if (depth === "sized" || depth === "lost") return depth;
    }
    return origin === "unit" ? depth : "lost";
  }

  #leave(file: SourceFile, element: Element, depth: Depth): Depth {
    const { tracer } = this.icon.survey;
    const { name } = element.openingElement;
    const component = functionOf(tracer.origins, { file, node: name });
    const below = component
      ? this.#through(component, depth)
      : this.#inElement(file, element, depth);
    // `asChild` hands the parent's classes to this element.
    const parent = parentOf(element);
    return below === "inside" && depth === "child" && !component && isSlot(parent)
      ? "child"
      : below;
  }

  #through(component: Component, depth: Depth): Depth {
    if (this.#entered.has(component.node)) return "lost";
    this.#entered.add(component.node);
    const slots = slotsOf(this.icon.survey.tracer.project, component, "children") ?? [];
    const depths = slots.map((slot) => this.from(slot, depth));
    this.#entered.delete(component.node);
    return WORST_FIRST.find((each) => depths.includes(each)) ?? "lost";
  }

  #inElement(file: SourceFile, element: Element, depth: Depth): Depth {
    const { tracer } = this.icon.survey;
    const tags = hostTag(element) ? [] : tracer.ownValues.of(file, element.openingElement.name);
    const sources = tags
      .filter(({ kind }) => kind !== "constant")
      .map((tag) => this.#packageOf(tag));
    if (!sources.every((name) => HEADLESS.test(name) || ROUTER.test(name))) return "lost";
    if (this.#sizes(file, element, depth)) return "sized";
    // A headless component may be a portal.
    return sources.every((name) => ROUTER.test(name)) ? "inside" : "lost";
  }

  #packageOf(tag: Value): string {
    const origin = "node" in tag && this.icon.survey.tracer.origins.of(tag.file, tag.node);
    return origin && origin.kind === "package" ? origin.specifier : "";
  }

  #sizes(file: SourceFile, element: Element, depth: Depth): boolean {
    const { survey, allClasses } = this.icon;
    const props = new ElementProps(survey.tracer, { file, element });
    const version = props.written.has("className") && survey.tailwind.of(file.path);
    if (!version) return false;
    const classes = new Classes(survey.tracer, props.value("className"));
    const mayOptOut = allClasses.some(
      ({ open, possible }) => open || possible.some((name) => name.includes("size-")),
    );
    const fixes = (name: string, side: string): boolean => {
      const { combinator, unless, stars, utility } = AT_ICONS.exec(name)?.groups ?? {};
      const reaches = depth === "child" || combinator === "_" || stars === "**";
      return !!utility && reaches && !(unless && mayOptOut) && utilityFixes(utility, side, version);
    };
    return SIDES.every((side) => classes.alwaysHas((name) => fixes(name, side)));
  }
}

const isSlot = (node: Node): boolean =>
  node.type === "JSXElement" && propsOf(node).byName.has("asChild");

/** Whether an element around the icon always sets both its sides, as shadcn/ui's buttons do. */
export function isSizedByParent(icon: StyledIcon): boolean {
  const { file, element } = icon.site;
  // The parent's classes would then be the icon's own.
  const [parent] = positionOf(file, element).around.slice(-1);
  if (!parent || isSlot(parent.element) || !icon.survey.tailwind.of(file.path)) return false;
  return new Climber(icon).from({ file, node: element }, "child") === "sized";
}
