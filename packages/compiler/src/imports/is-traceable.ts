import { parentOf } from "@iconlayer/scan";
import type { Plan } from "../plan/plan.js";
import type { IconImport } from "./library-imports.js";

/** What may put a value somewhere that tracing backwards would not look. */
const MAY_STORE = /^(Call|New|Assignment)Expression$|^SpreadElement$/;

/**
 * Whether tracing back from any place that an imported icon gets to is sure to find it, or else to
 * find that anything may come there. It is not, once code that is not seen was handed the icon.
 */
export function isTraceable({ tracer, flow }: Plan, { file, node }: IconImport): boolean {
  if (!node || file.bindingOf(node)?.import?.imported === "*" || !file.bindingOf(node))
    return false;
  return tracer.usesOf({ file, node }).every((end) => {
    const parent = end.node && parentOf(end.node);
    if (!parent) return false;
    return end.reads || !MAY_STORE.test(parent.type) || !!flow.elementAt(end.file, parent);
  });
}
