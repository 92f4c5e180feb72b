import {
  hostTag,
  parentOf,
  type Element,
  type Node,
  type Place,
  type SourceFile,
  type SourceScan,
} from "@iconlayer/scan";
import type { Provider } from "../read-provider.js";
import { componentOf, propUses } from "./components.js";
import { isFunction, isTopLevel, lastName, positionOf, unitOf } from "./position-of.js";

/** A provider on the way, or a choice of ways through a component that was given the value. */
export type Step = Provider | Step[][];

/** The way from a known start to a rendered value. */
export interface Route {
  /** A top-level statement, React's root, or anywhere that the app renders what it is handed. */
  start: Node | "root" | "anywhere";
  steps: Step[];
}

/** What a tag does with the elements that it is given. */
export type TagKind =
  | { kind: "component"; place: Place }
  /** Renders its children under no icon provider of its own. */
  | { kind: "plain" | "dependency" }
  | { kind: "unknown" };

/** Works out the providers between the start of a declaration and a value inside it. */
export class Routes {
  readonly #slots = new Map<Node, Map<string, Step[][] | undefined>>();

  constructor(
    readonly scan: SourceScan,
    readonly providers: ReadonlyMap<Element, Provider>,
  ) {}

  kindOf(file: SourceFile, element: Element): TagKind {
    const { name } = element.openingElement;
    if (hostTag(element) || /^(Provider|Consumer)$/.test(lastName(name))) return { kind: "plain" };
    const origin = componentOf(this.scan, this.scan.values.of(file, name));
    if (origin?.kind === "library" || origin?.kind === "layer") return { kind: "plain" };
    if (origin?.kind === "package") {
      return { kind: origin.specifier === "react" ? "plain" : "dependency" };
    }
    if (origin?.kind !== "value") {
      const root = name.type === "JSXMemberExpression" ? name.object : name;
      return { kind: file.bindingOf(root) ? "unknown" : "dependency" };
    }
    const { node } = origin;
    if (node.type === "CallExpression" && lastName(node.callee) === "createContext") {
      return { kind: "plain" };
    }
    if (node.type === "JSXMemberExpression") {
      // A dependency's compound component, such as `Dialog.Trigger`.
      const owner = this.scan.values.of(origin.file, node.object);
      if (owner?.kind === "package") return { kind: "dependency" };
    }
    if (node.type === "TaggedTemplateExpression" && node.tag.type === "MemberExpression") {
      // styled.div`…`
      return { kind: "plain" };
    }
    let holder = parentOf(node);
    while (/^(Call|TS)/.test(holder.type)) holder = parentOf(holder);
    const declared =
      holder.type === "VariableDeclarator"
        ? isTopLevel(holder)
        : /^(Program|Export)/.test(holder.type);
    return isFunction(node) && declared
      ? { kind: "component", place: origin }
      : { kind: "unknown" };
  }

  /** Undefined for a value that is only tested. `spreadProp` is the prop to follow into a spread. */
  to(file: SourceFile, node: Node, spreadProp = "children"): Route | undefined {
    const { start, around } = positionOf(file, node);
    if (start === "nowhere") return undefined;
    let route: Route = {
      start: start === "unit" ? unitOf(node) : start === "root" ? start : "anywhere",
      steps: [],
    };
    for (const { element, prop = spreadProp } of around) {
      const provider = this.providers.get(element);
      const tag = this.kindOf(file, element);
      const ways = tag.kind === "component" && this.#through(tag.place, prop);
      if (provider && prop === "children") route.steps.push(provider);
      else if (ways) route.steps.push(ways);
      else if (prop !== "children" || tag.kind === "component" || tag.kind === "unknown") {
        route = { start: "anywhere", steps: [] };
      }
    }
    return route;
  }

  /** The ways by which a component renders a prop. Undefined if it may hand the prop elsewhere. */
  #through(component: Place, prop: string): Step[][] | undefined {
    const known = this.#slots.get(component.node) ?? new Map<string, Step[][] | undefined>();
    if (!known.has(prop)) {
      // A component that hands the prop to itself gets this answer.
      this.#slots.set(component.node, known.set(prop, undefined));
      const uses = propUses(component);
      const named = uses.filter((use) => use.prop === prop);
      const routes = (named.length > 0 ? named : uses.filter((use) => !use.prop)).flatMap(
        ({ node }) => this.to(component.file, node, prop) ?? [],
      );
      const stays =
        routes.length > 0 && routes.every(({ start }) => start === unitOf(component.node));
      known.set(prop, stays ? routes.map(({ steps }) => steps) : undefined);
    }
    return known.get(prop);
  }
}
