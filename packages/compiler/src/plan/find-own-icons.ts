import { isUnset, type Node, type Value } from "@iconlayer/scan";
import { type Consumer } from "./flow.js";
import { ownIconAt, type OwnIcon } from "./own-icon.js";
import type { Plan } from "./plan.js";

/** Only the reader can ask a component what a given class does to its own, or derive from it. */
function suits(plan: Plan, { file, attributes }: OwnIcon, site: Consumer): boolean {
  const { themes } = plan.sinks;
  const isClassed =
    attributes.includes("className") && !themes.prop(site, "className").every(isUnset);
  const isRegular = [...themes.demandOf(site).weights.keys()].every((each) => each === "regular");
  return plan.canRewrite(file) && plan.canRewrite(site.file) && !isClassed && isRegular;
}

/**
 * The team's components that reach `<Icon>` and are given a glyph, by their function. There are none
 * if anything else needs the reader, which is then in the bundle anyway.
 */
export function findOwnIcons(plan: Plan): Map<Node, OwnIcon> {
  const { survey, sinks, graph } = plan;
  const found = new Map<Node, OwnIcon>();
  if (graph.options.library || survey.otherDrawers || survey.escapes("Icon")[0]) return found;
  const unknown = new Map<Value[], Value[]>();
  const isUnknown = (value: Value): boolean =>
    value.kind === "expression" ? !plan.glyphAt(value) : value.kind === "hidden";
  for (const site of survey.consumers("Icon")) {
    for (const values of sinks.sourcesOf(site)) {
      // A system's list is the same for each of its elements.
      if (!unknown.has(values)) unknown.set(values, values.filter(isUnknown));
      for (const value of unknown.get(values)!) {
        if (value.kind !== "expression") return new Map();
        const icon = found.get(value.node) ?? ownIconAt(plan.flow, value);
        if (!icon || !suits(plan, icon, site)) return new Map();
        found.set(value.node, icon);
      }
    }
  }
  return found;
}
