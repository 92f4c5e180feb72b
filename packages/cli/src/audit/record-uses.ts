import { elementTaking, namesAskedIn, stringsIn } from "@iconlayer/eslint-plugin/internal";
import type { FileFacts } from "@iconlayer/eslint-plugin/internal";
import { ANY_KEY, elementMadeBy, isIcon, isLayer, parentOf } from "@iconlayer/scan";
import type { Made, Node, Path } from "@iconlayer/scan";
import { toIconId, type IconInventory, type Look } from "./icon-inventory.js";
import { lineOf } from "./line.js";

function lookOf({ around }: FileFacts, element: Made): Look {
  const given = (...path: Path): string[] =>
    stringsIn(around.tracer.ownValues.inProps(element, path));
  return {
    variants: [...new Set([...given("variant"), ...given("states", ANY_KEY).reverse()])],
    weights: given("weight"),
  };
}

function isInSystem({ origins, file }: FileFacts, node: Node): boolean {
  let holder = parentOf(node);
  while (/^(Property|ObjectExpression|TS)/.test(holder.type)) holder = parentOf(holder);
  return (
    holder.type === "CallExpression" && isLayer(origins.of(file, holder.callee), "createIconSystem")
  );
}

/** The element that draws an icon where it is named, if one does. */
function drawerOf({ origins, file, directRenders }: FileFacts, node: Node): Made | undefined {
  const taker = elementTaking(node);
  const element =
    taker && isLayer(origins.of(file, taker.openingElement.name), "Icon")
      ? taker
      : directRenders.find((each) => each.node === node && !each.isPassed)?.element;
  return element && elementMadeBy(origins, file, element.openingElement);
}

/** Adds a file's uses of library icons, by their own names and by a system's. */
export function recordUses(facts: FileFacts, inventory: IconInventory): void {
  const { file } = facts;
  for (const { node, origin, role } of facts.references) {
    if (!isIcon(origin)) continue;
    const [icon, at] = [toIconId(origin), lineOf({ file, node })];
    if (role === "exported") {
      inventory.addExport(icon, at);
      continue;
    }
    const drawer = drawerOf(facts, node);
    inventory.addUse(icon, at, drawer && lookOf(facts, drawer));
    if (!drawer && !isInSystem(facts, node)) inventory.markPassedAround(icon);
  }
  for (const { name, system, element, written, isPassed } of namesAskedIn(facts)) {
    const at = lineOf({ file, node: isPassed ? written : element.tag });
    const { icons = [] } = system.icons.get(system.aliases.get(name) ?? name) ?? {};
    for (const icon of icons) inventory.addUse(toIconId(icon), at, lookOf(facts, element));
  }
}
