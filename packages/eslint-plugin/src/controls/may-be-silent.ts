import { branchesOf, childrenOf, hostTag, propsOf, returnsOf } from "@iconlayer/scan";
import type { FunctionNode, Node } from "@iconlayer/scan";

/** The host elements that say nothing of their own. */
export const SILENT_HOST = /^(button|a|summary|span|div|i)$/;

/** Whether markup is more than an icon or a control, whatever props it is rendered with. */
function alwaysSpeaks(node: Node): boolean {
  if (node.type === "JSXText") return !!node.value.trim();
  if (node.type !== "JSXElement") return false;
  const [tag, { byName, spread }] = [hostTag(node), propsOf(node)];
  if (!tag || spread || byName.has("aria-hidden")) return false;
  return !SILENT_HOST.test(tag) || childrenOf(node).some(alwaysSpeaks);
}

/** Whether some props could make a component render only an icon, or a control around one. */
export const mayBeSilent = (component: FunctionNode): boolean =>
  returnsOf(component)
    .flatMap((node) => (node ? branchesOf(node) : []))
    .some((node) => node.type !== "Literal" && !alwaysSpeaks(node));
