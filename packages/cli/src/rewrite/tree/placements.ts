import type { Node, SourceFile } from "@iconlayer/scan";
import type { Step } from "./routes.js";

/** A top-level statement, React's root, or a package's folder for "anywhere in this app". */
export type Point = Node | string;
export const ROOT = "";

/** A value's place: what renders it, and the providers in between. */
export interface Placement<Provider> {
  from: Point;
  steps: Step<Provider>[];
}

/** Gives every state in which a value may find itself. */
export type StatesOf = (file: SourceFile, node: Node) => string[];

type Enter<Provider> = (state: string, provider: Provider) => string;

/** The states after some steps. */
export function follow<Provider>(
  steps: readonly Step<Provider>[],
  before: string[],
  enter: Enter<Provider>,
): string[] {
  const take = (states: string[], step: Step<Provider>): string[] =>
    "ways" in step
      ? step.ways.flatMap((way) => follow(way, states, enter))
      : states.map((state) => enter(state, step.provider));
  return steps.reduce((states, step) => [...new Set(take(states, step))], before);
}

/** Which point renders which, and under what providers. */
export class Placements<Provider> {
  readonly #links = new Map<Point, { steps: Step<Provider>[]; to: Point }[]>();

  link(from: Point, to: Point, steps: Step<Provider>[] = []): void {
    if (!this.#links.has(from)) this.#links.set(from, []);
    this.#links.get(from)!.push({ steps, to });
  }

  /** Carries a state down from the root, and gives the states in which each point is reached. */
  spread(initial: string, enter: Enter<Provider>): Map<Point, Set<string>> {
    const reached = new Map<Point, Set<string>>();
    const queue: [Point, string][] = [];
    const reach = (point: Point, state: string): void => {
      const states = reached.get(point) ?? new Set();
      if (!states.has(state)) queue.push([point, state]);
      reached.set(point, states.add(state));
    };
    reach(ROOT, initial);
    for (const [point, state] of queue) {
      for (const { steps, to } of this.#links.get(point) ?? []) {
        for (const next of follow(steps, [state], enter)) reach(to, next);
      }
    }
    return reached;
  }
}
