import {
  elementNamedBy,
  isIcon,
  isLayer,
  keyOf,
  parentOf,
  propsOf,
  stringsOf,
  type Element,
  type Node,
  type Reference,
  type SourceFile,
} from "@iconlayer/scan";
import { lineOf, type AuditContext } from "../audit-context.js";
import { toIconId, type IconInventory } from "../icon-inventory.js";
import { variantFor } from "../../variant-for.js";
import { askAnything, type Ask, type WeightDemand } from "../weight-demand.js";
import type { SystemNames } from "./system-names.js";

/** What the audit adds up over all files. */
export interface Ledgers {
  inventory: IconInventory;
  systems: SystemNames;
  demand: WeightDemand;
}

/** The element whose `icon` prop this value is, or is a branch of. */
function elementGiven(node: Node): Element | undefined {
  const parent = parentOf(node);
  if (parent.type === "JSXAttribute") {
    return keyOf(parent) === "icon" ? (parentOf(parentOf(parent)) as Element) : undefined;
  }
  return /^(JSXExpression|Conditional|Logical|TS)/.test(parent.type)
    ? elementGiven(parent)
    : undefined;
}

/** Records a file's uses of icons, advises on their form, and returns the elements that draw one. */
export function checkUses(
  { scan, report }: AuditContext,
  file: SourceFile,
  references: readonly Reference[],
  { inventory, systems, demand }: Ledgers,
): Element[] {
  const given = (element: Element | undefined, prop: string): string[] =>
    stringsOf(scan, file, element && propsOf(element).byName.get(prop)?.value).items;

  const checkWeight = (element: Element, variants?: Record<string, string>, on = ""): void => {
    const node = propsOf(element).byName.get("weight");
    for (const weight of new Set(given(element, "weight"))) {
      const variant = variantFor(weight, variants);
      if (!variant) continue;
      const message = `weight="${weight}" is what variant="${variant}" means. Write the variant${on}, so that the theme decides its weight.`;
      report("raw-weight", lineOf({ file, node: node! }), weight, message);
    }
  };

  const isLayerAt = (node: Node, name: string): boolean =>
    isLayer(scan.origins.of(file, node), name);
  const askAt = (node: Node): Ask | undefined => {
    const [element, taker] = [elementNamedBy(node), elementGiven(node)];
    // Migration leaves an icon with spread props as it is.
    if (element) return { ...demand.askOf(file, element), escapes: propsOf(element).spread };
    if (taker && isLayerAt(taker.openingElement.name, "Icon")) return demand.askOf(file, taker);
    let holder = parentOf(node);
    while (/^(Property|ObjectExpression|TS)/.test(holder.type)) holder = parentOf(holder);
    const inSystem =
      holder.type === "CallExpression" && isLayerAt(holder.callee, "createIconSystem");
    return inSystem ? undefined : askAnything();
  };

  const drawn: Element[] = [];
  for (const { node, origin, role } of references) {
    const element = elementNamedBy(node);
    if (isIcon(origin)) {
      const icon = toIconId(origin);
      if (role === "exported") inventory.addExport(icon, lineOf({ file, node }));
      else inventory.addUse(icon, lineOf({ file, node }), askAt(node));
      if (!element) continue;
      drawn.push(element);
      const tag = file.text.slice(node.start, node.end);
      const message = `<${tag}> is rendered directly, out of IconProvider's reach. Write <Icon icon={${tag}} />, or run \`iconlayer migrate\`.`;
      report("direct-render", lineOf({ file, node }), `${icon.from} ${icon.name}`, message);
      if (origin.source.library.id === "phosphor") checkWeight(element, {}, " on <Icon>");
    } else if (element && origin.kind === "layer") {
      const system = origin.system && systems.of(origin.system);
      checkWeight(element, system?.variants);
      if (origin.name.endsWith("Icon")) drawn.push(element);
      if (!system || !isLayer(origin, "Icon")) continue;
      const ask = demand.askOf(file, element);
      for (const name of given(element, "name")) {
        const { icons = [] } = system.names.get(system.aliases.get(name) ?? name) ?? {};
        for (const icon of icons) inventory.addUse(icon, lineOf({ file, node }), ask);
      }
      const { byName, spread } = propsOf(element);
      if (spread || stringsOf(scan, file, byName.get("name")?.value).open)
        system.blindAsks.push(ask);
    }
  }
  return drawn;
}
