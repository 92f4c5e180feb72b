import { findUses } from "@iconlayer/scan";
import type { FunctionNode, Key, Place, Project, Use } from "@iconlayer/scan";

export type Component = Place & { node: FunctionNode };

/** The places where a function component uses a prop, or all its props at once. */
export function propUses(project: Project, { file, node }: Component, prop: Key): Use[] {
  const [props] = node.params;
  return props ? findUses(project, { file, node: props }, [prop]) : [];
}

/** Where a component puts a prop, by name or in a spread. Undefined if it stores the prop first. */
export function slotsOf(project: Project, component: Component, prop: string): Place[] | undefined {
  const uses = propUses(project, component, prop);
  // A rest of the props holds none that was taken by name.
  const named = uses.filter(({ path }) => path[0] !== prop);
  if (named.some(({ node, path }) => !node || path.some((key) => typeof key !== "number"))) {
    return undefined;
  }
  return (named.length > 0 ? named : uses).flatMap(({ file, node }) =>
    node ? { file, node } : [],
  );
}
