import { elementNamedBy, entriesOf, isIcon, isLayer, keyOf, parentOf } from "@iconlayer/scan";
import { propsOf, stringsOf } from "@iconlayer/scan";
import type { Element, IconOrigin, Node, Origin, Reference, SourceFile } from "@iconlayer/scan";
import { variantFor } from "../../variant-for.js";
import { lineOf, textOf, type AuditContext } from "../audit-context.js";
import { rendersIconData, type DrawnIcon } from "../drawn-icon.js";
import { toIconId, type IconInventory, type Look } from "../icon-inventory.js";
import type { SystemNames } from "./system-names.js";

/** What the audit adds up over all files. */
export interface Ledgers {
  inventory: IconInventory;
  systems: SystemNames;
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

class UseCheck {
  readonly drawn: DrawnIcon[] = [];

  constructor(
    private readonly context: AuditContext,
    private readonly file: SourceFile,
    private readonly ledgers: Ledgers,
  ) {}

  addIcon({ node, role }: Reference, origin: IconOrigin): void {
    const { inventory } = this.ledgers;
    const icon = toIconId(origin);
    const place = { file: this.file, node };
    const at = lineOf(place);
    if (role === "exported") return inventory.addExport(icon, at);

    const taker = elementGiven(node);
    const takerOrigin = taker && this.#originOf(taker.openingElement.name);
    const isDrawnAsData = takerOrigin?.kind === "package" && rendersIconData(takerOrigin.specifier);
    const element = isDrawnAsData ? taker : elementNamedBy(node);
    const styled = isLayer(takerOrigin, "Icon") ? taker : element;
    inventory.addUse(icon, at, styled && this.#lookOf(styled));
    if (!styled && !this.#isInSystem(node)) inventory.markPassedAround(icon);
    if (!element) return;

    const { library } = origin.source;
    this.drawn.push({ element, libraries: [library], isNew: icon.isNew });
    const name = textOf(place);
    const fix = library.renders === "svg" ? ", or run `iconlayer migrate`" : "";
    this.context.report({
      rule: "direct-render",
      at,
      subject: `${icon.from} ${icon.name}`,
      message: `${isDrawnAsData ? name : `<${name}>`} is rendered directly, out of IconProvider's reach. Write <Icon icon={${name}} />${fix}.`,
      isNew: icon.isNew,
    });
    if (library.id === "phosphor") this.#checkWeight(element, { on: " on <Icon>", ...icon });
  }

  addLayerElement(element: Element, origin: Origin & { kind: "layer" }): void {
    const { inventory, systems } = this.ledgers;
    const system = origin.system && systems.of(origin.system);
    this.#checkWeight(element, { variants: system?.variants });
    if (origin.name.endsWith("Icon")) this.drawn.push({ element, libraries: [], isNew: false });
    if (!system || origin.name !== "Icon") return;
    const at = lineOf({ file: this.file, node: element.openingElement.name });
    for (const name of this.#given(element, "name")) {
      const { icons = [] } = system.names.get(system.aliases.get(name) ?? name) ?? {};
      for (const icon of icons) inventory.addUse(icon, at, this.#lookOf(element));
    }
  }

  #originOf(node: Node): Origin | undefined {
    return this.context.scan.origins.of(this.file, node);
  }

  #isInSystem(node: Node): boolean {
    let holder = parentOf(node);
    while (/^(Property|ObjectExpression|TS)/.test(holder.type)) holder = parentOf(holder);
    return (
      holder.type === "CallExpression" && isLayer(this.#originOf(holder.callee), "createIconSystem")
    );
  }

  #given(element: Element, prop: string): string[] {
    return stringsOf(this.context.scan, this.file, propsOf(element).byName.get(prop)?.value).items;
  }

  #lookOf(element: Element): Look {
    const { scan } = this.context;
    const node = propsOf(element).byName.get("states")?.value;
    const states = node ? [...entriesOf(scan, { file: this.file, node }).items.values()] : [];
    const inStates = states.flatMap((state) => stringsOf(scan, state.file, state.node).items);
    return {
      variants: [...new Set([...this.#given(element, "variant"), ...inStates])],
      weights: this.#given(element, "weight"),
    };
  }

  #checkWeight(element: Element, { variants, on = "", isNew = false }: WeightAdvice): void {
    const node = propsOf(element).byName.get("weight");
    if (!node) return;
    for (const weight of new Set(this.#given(element, "weight"))) {
      const variant = variantFor(weight, variants);
      if (!variant) continue;
      this.context.report({
        rule: "raw-weight",
        at: lineOf({ file: this.file, node }),
        subject: weight,
        message: `weight="${weight}" is what variant="${variant}" means. Write the variant${on}, so that the theme decides its weight.`,
        isNew,
      });
    }
  }
}

interface WeightAdvice {
  /** A system's own. */
  variants?: Record<string, string> | undefined;
  /** Where the variant must be written, if not in place. */
  on?: string;
  isNew?: boolean;
}

/** Records a file's uses of icons, advises on their form, and returns the elements that draw one. */
export function checkUses(
  context: AuditContext,
  file: SourceFile,
  references: readonly Reference[],
  ledgers: Ledgers,
): DrawnIcon[] {
  const check = new UseCheck(context, file, ledgers);
  for (const reference of references) {
    const { node, origin } = reference;
    const element = elementNamedBy(node);
    if (isIcon(origin)) check.addIcon(reference, origin);
    else if (element && origin.kind === "layer") check.addLayerElement(element, origin);
  }
  return check.drawn;
}
