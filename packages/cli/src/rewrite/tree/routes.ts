import { unitOf } from "@iconlayer/scan";
import type { Element, Node, SourceFile, Origins } from "@iconlayer/scan";
import { positionOf } from "../position-of.js";
import { slotsOf, type Component } from "../prop-uses.js";
import { tagKind } from "./tag-kind.js";

/** A provider on the way, or a choice of ways through a component that was given the value. */
export type Step<Provider> = { provider: Provider } | { ways: Step<Provider>[][] };

/** The way from a known start to a rendered value. */
export interface Route<Provider> {
  /** A top-level statement, React's root, or anywhere that the app renders what it is handed. */
  start: Node | "root" | "anywhere";
  steps: Step<Provider>[];
}

/**
 * The step into an installed component that has a provider somewhere inside, which may or may not
 * be around what it is given. Such a provider says so by `isInside`.
 */
export function stepInside<Provider extends object>(
  provider?: Provider,
): Step<Provider> | undefined {
  const isInside = provider && "isInside" in provider && provider.isInside;
  return isInside ? { ways: [[{ provider }], []] } : undefined;
}

/** Works out the providers between the start of a declaration and a value inside it. */
export class Routes<Provider extends object> {
  readonly #slots = new Map<Node, Map<string, Step<Provider>[][] | undefined>>();

  constructor(
    readonly origins: Origins,
    readonly providers: ReadonlyMap<Element, Provider>,
  ) {}

  /** Undefined for a value that is only tested. `spreadProp` is the prop to follow into a spread. */
  to(file: SourceFile, node: Node, spreadProp = "children"): Route<Provider> | undefined {
    const { start, around } = positionOf(file, node);
    if (start === "nowhere") return undefined;
    const known = start === "unit" ? unitOf(node) : start;
    let route: Route<Provider> = { start: known === "unknown" ? "anywhere" : known, steps: [] };
    for (const { element, prop = spreadProp } of around) {
      const steps = this.#into(file, element, prop);
      if (steps) route.steps.push(...steps);
      else route = { start: "anywhere", steps: [] };
    }
    return route;
  }

  /** What lies between an element and the value of one of its props. Undefined if that is unknown. */
  #into(file: SourceFile, element: Element, prop: string): Step<Provider>[] | undefined {
    const provider = this.providers.get(element);
    const inside = stepInside(provider);
    if (inside) return [inside];
    if (provider && prop === "children") return [{ provider }];
    const tag = tagKind(this.origins, file, element);
    if (tag.kind !== "component")
      return prop === "children" && tag.kind !== "unknown" ? [] : undefined;
    const ways = this.#through(tag, prop);
    return ways && [{ ways }];
  }

  /** The ways by which a component renders a prop. Undefined if it may hand the prop elsewhere. */
  #through(component: Component, prop: string): Step<Provider>[][] | undefined {
    const known =
      this.#slots.get(component.node) ?? new Map<string, Step<Provider>[][] | undefined>();
    if (known.has(prop)) return known.get(prop);
    // A component that hands the prop to itself gets this answer.
    this.#slots.set(component.node, known.set(prop, undefined));

    const slots = slotsOf(this.origins.project, component, prop) ?? [];
    const routes = slots.flatMap(({ file, node }) => this.to(file, node, prop) ?? []);
    const stays =
      routes.length > 0 && routes.every(({ start }) => start === unitOf(component.node));
    known.set(prop, stays ? routes.map(({ steps }) => steps) : undefined);
    return known.get(prop);
  }
}
