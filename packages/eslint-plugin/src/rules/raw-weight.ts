import { branchesOf, keyOf, propsOf, stringOf, type Node } from "@iconlayer/scan";
import { writeString } from "../remedies/edits.js";
import type { FileFacts } from "../facts/file-facts.js";
import type { Setting } from "../facts/find-settings.js";
import { stringsIn } from "../facts/values.js";
import { replace, type Fault, type Remedy } from "../fault.js";
import { firstStringsOf, isNewLayerTag, isNewOrigin } from "../first-release.js";
import { holdsEverywhere } from "../system/holds-everywhere.js";
import { BUILT_IN, type Tokens } from "../system/read-system.js";

const variantFor = ({ variants }: Tokens, weight: string | undefined): string | undefined =>
  [...variants].find(([, meant]) => meant !== undefined && meant === weight)?.[0];

/** Rewrites the whole attribute, so every branch must be a weight that has a variant. */
function toVariant(facts: FileFacts, setting: Setting, tokens: Tokens): Remedy | undefined {
  const { written, expression, element, isPassed } = setting;
  if (isPassed || written.type !== "JSXAttribute") return undefined;
  if (element.props.some(({ key }) => key === "variant")) return undefined;
  const branches = branchesOf(expression);
  const variants = branches.flatMap((node) => variantFor(tokens, stringOf(node)) ?? []);
  if (variants.length < branches.length) return undefined;
  const edits = branches.map((node, at) => writeString({ file: facts.file, node }, variants[at]!));
  // A weight in a spread would win over the variant.
  const isSafe =
    element.props.every(({ key }) => key !== undefined) &&
    variants.every((variant) => holdsEverywhere(facts, setting, ["variants", variant]));
  return { title: "Use the variant", edits: [replace(written.name, "variant"), ...edits], isSafe };
}

function* faultsAt(node: Node, weights: string[], tokens: Tokens, where = ""): Iterable<Fault> {
  for (const weight of weights) {
    const variant = variantFor(tokens, weight);
    if (!variant) continue;
    const message = `${keyOf(node)}="${weight}" is what variant="${variant}" means. Write the variant${where}, so that the theme decides its weight.`;
    yield { node, subject: weight, message };
  }
}

export function* rawWeight(facts: FileFacts): Iterable<Fault> {
  const { around, origins, file } = facts;
  const wasSeen = (node: Node, weight: string): boolean =>
    firstStringsOf(origins, { file, node }).includes(weight);

  for (const setting of facts.settings) {
    const { prop, taker, written, expression, values, element, isPassed } = setting;
    if (prop !== "weight") continue;
    const tokens = taker.system ? around.systemAt(taker.system) : BUILT_IN;
    const isNew =
      isPassed ||
      written.type !== "JSXAttribute" ||
      isNewLayerTag(around.project, { file, node: element.tag }, taker);
    for (const fault of faultsAt(written, stringsIn(values), tokens)) {
      const remedy = () => toVariant(facts, setting, tokens);
      yield { ...fault, remedy, isNew: isNew || !wasSeen(expression, fault.subject) };
    }
  }

  for (const { element, icon, isPassed } of facts.directRenders) {
    const prop = isPassed ? undefined : icon!.source.library.weightProp;
    const node = prop && propsOf(element!).byName.get(prop);
    if (!node || !node.value) continue;
    const weights = stringsIn(around.tracer.ownValues.of(file, node.value));
    for (const fault of faultsAt(node, weights, BUILT_IN, " on <Icon>")) {
      yield { ...fault, isNew: isNewOrigin(icon!) || !wasSeen(node.value, fault.subject) };
    }
  }
}
