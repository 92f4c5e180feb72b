import { ANY_KEY, isFunction, listKeys, parentOf, unwrap } from "@iconlayer/scan";
import type { Key, Node, Path, Place, Value } from "@iconlayer/scan";
import { addressesIn } from "./addresses.js";
import type { Context } from "./context.js";
import type { LayerCall, LayerCalls } from "./layer-calls.js";
import { ownComponentAt } from "./own-component.js";
import { readTable } from "./read-level.js";
import { placeOf, type At } from "./reason.js";
import type { Address, Slot, Stranger, Table, UsedIcon } from "./usage.js";

/** A slot that code which is not seen may fill with anything. */
export const unseenSlot = (at: At): Slot => ({
  at,
  strangers: [{ kind: "unknown", at }],
  isOpen: true,
  declarations: [],
});

export const slotsIn = ({ byKey, others }: Table<Slot>): Slot[] => [
  ...byKey.values(),
  ...(others ? [others] : []),
];

/** The slots of a table that a key may lead to. */
export const slotsAt = (table: Table<Slot>, key: Key): Slot[] =>
  key === ANY_KEY ? slotsIn(table) : [table.byKey.get(String(key)) ?? table.others ?? []].flat();

/** Follows values backwards from the places where the layer takes an icon. */
export class SlotReader {
  constructor(
    private readonly context: Context,
    private readonly layer: LayerCalls,
    /** The compiled icon that an expression is. */
    private readonly iconAt: (place: Place) => UsedIcon | undefined,
  ) {}

  slot(call: LayerCall, ...path: Path): Slot {
    const { values, everyValue } = this.context.tracer;
    const slot: Slot = { at: placeOf(call), strangers: [], isOpen: false, declarations: [] };
    for (const value of everyValue.inProps(call, path)) {
      if (!("node" in value)) continue;
      const icon = value.kind === "expression" ? this.iconAt(value) : undefined;
      if (icon) icon.slots.add(slot);
      else if (value.kind === "expression") slot.strangers.push(this.#stranger(value, slot.at));
      slot.isOpen ||= !icon && !(value.kind === "expression" && isFunction(value.node));
    }
    // Code that is only handed a list may move the app's icons about, but has none of its own.
    const isHidden = ({ kind }: Value): boolean => kind === "hidden";
    if (slot.isOpen && values.inProps(call, path).some(isHidden)) {
      slot.strangers.push({ kind: "unknown", at: slot.at });
    }
    return slot;
  }

  /** The `icons` of a provider or a system. */
  names(call: LayerCall): Table<Slot> {
    const finder = this.context.tracer.everyValue;
    const objects = finder.inProps(call, ["icons"]);
    const table = readTable(finder, objects, (key) => this.slot(call, "icons", key));
    const isOnlyForNames = new Map<Node, boolean>();
    for (const [key, places] of listKeys(finder, objects).declared) {
      table.byKey.get(key)!.declarations = places.flatMap((place): Address[] => {
        const { file, node } = place;
        if (!this.#isRemovable(place)) return [];
        const object = parentOf(node);
        if (!isOnlyForNames.has(object)) {
          isOnlyForNames.set(object, this.#onlyHoldsNames({ file, node: object }, new Set()));
        }
        const address = isOnlyForNames.get(object) && addressesIn(file).get(node);
        return address ? [{ file: file.path, address }] : [];
      });
    }
    return table;
  }

  #stranger(place: Place, at: At): Stranger {
    const { tracer, canRewrite } = this.context;
    const own = canRewrite(place.file) && ownComponentAt(tracer.everyValue, place);
    if (own) return { kind: "own", at: placeOf(place), ...own };
    const origin = tracer.origins.of(place.file, place.node)?.kind;
    const isData = /^(Object|Array)Expression$/.test(place.node.type);
    return {
      kind: origin === "package" || origin === "library" || isData ? "foreign" : "unknown",
      at,
    };
  }

  /** Whether making a property's value has no effect of its own. */
  #isRemovable({ file, node }: Place): boolean {
    if (node.type !== "Property" || node.computed || !this.context.canRewrite(file)) return false;
    const value = unwrap(node.value);
    if (value.type !== "CallExpression")
      return /^(Identifier|Member|Object|Arrow)/.test(value.type);
    return this.context.tracer.origins.of(file, value.callee)?.kind === "layer";
  }

  /** Whether an object goes nowhere but to `icons`, so that nothing else can miss one of its keys. */
  #onlyHoldsNames(object: Place, seen: Set<Node>): boolean {
    if (seen.has(object.node)) return true;
    seen.add(object.node);
    return this.context.tracer.usesOf(object).every((use) => {
      const [call, path] = this.layer.receiverOf(use) ?? [];
      if (call) return path!.length === 1 && path![0] === "icons" && this.#isListed(call);
      const spread = use.node && use.path.length === 0 && parentOf(use.node);
      const outer = spread && spread.type === "SpreadElement" && parentOf(spread);
      const isCopied = !!outer && outer.type === "ObjectExpression";
      return isCopied && this.#onlyHoldsNames({ file: use.file, node: outer }, seen);
    });
  }

  /** Whether every name of a call is known, so that each has a slot which says if it is drawn. */
  #isListed(call: LayerCall): boolean {
    const finder = this.context.tracer.everyValue;
    return !listKeys(finder, finder.inProps(call, ["icons"])).isOpen;
  }
}
