import { ICON_PROPS, type PropFacts, type RuntimePart } from "@iconlayer/core/internal";
import { ANY_KEY, isIcon, isUnset, listKeys } from "@iconlayer/scan";
import type { Given, Path, Value, ValueFinder } from "@iconlayer/scan";
import { because, placeOf, type At, type Reason } from "./reason.js";
import type { Level, Possible, Table } from "./usage.js";

/** Gives what some props or options hold at a path. */
export type Read = (...path: Path) => Value[];

const PART_PROPS = Object.entries<PropFacts>(ICON_PROPS).flatMap(([prop, { part }]) =>
  part ? [{ prop, part }] : [],
);

const NEVER_A_WORD = /^(Array|Object|(Arrow)?Function|Class)Expression$|^JSX(Element|Fragment)$/;

export const anything = (why: string): Possible => ({ words: [], mayBeUnset: true, unknown: why });

/** The words among some values. `unknown` says what the others are. */
export function toPossible(values: Value[], unknown: string): Possible {
  const isComputed = (value: Value): boolean =>
    value.kind === "hidden" || (value.kind === "expression" && !NEVER_A_WORD.test(value.node.type));
  const words = values.flatMap((value) =>
    value.kind === "constant" && value.value ? String(value.value) : [],
  );
  const computed = values.find(isComputed);
  return computed && "node" in computed
    ? { ...anything(unknown), words, source: placeOf(computed) }
    : { words, mayBeUnset: values.some(isUnset) };
}

/** What one prop of an element may be. */
export function readProp(finder: ValueFinder, element: Given, prop: string): Possible {
  const isNamed = element.props.some(({ key }) => key === prop);
  // A component that takes a name or an icon tells them apart in a way that is not followed.
  const values = finder
    .inProps(element, [prop])
    .filter(
      (each) => each.kind !== "expression" || !isIcon(finder.origins.of(each.file, each.node)),
    );
  return toPossible(values, isNamed ? `a computed ${prop}` : "spread or computed props");
}

/** An object of some props, with `readItem` asked for each key, and for any key if they are not all known. */
export function readTable<Item>(
  finder: ValueFinder,
  objects: Value[],
  readItem: (key: string | typeof ANY_KEY) => Item,
): Table<Item> {
  const { declared, isOpen } = listKeys(finder, objects);
  return {
    byKey: new Map([...declared.keys()].map((key) => [key, readItem(key)])),
    others: isOpen ? readItem(ANY_KEY) : undefined,
  };
}

const mayBeObject = (value: Value): boolean => "node" in value;

/** The level of an icon or a provider, or with `defaults` that of a system. */
export function readLevel(finder: ValueFinder, call: Given, ...inside: ["defaults"] | []): Level {
  const at = placeOf(call);
  const own: Read = (...path) => finder.inProps(call, path);
  const read: Read = (...path) => own(...inside, ...path);
  const prop = (name: string): Possible =>
    inside.length > 0 ? toPossible(read(name), `a computed ${name}`) : readProp(finder, call, name);

  const parts = PART_PROPS.filter(({ prop }) => !read(prop).every(isUnset)).map(
    ({ prop, part }): [RuntimePart, Reason] => [part, because(`\`${prop}\` may be set`, at)],
  );
  const hasTokenObjects = own("sizes", ANY_KEY).some(mayBeObject);
  if (hasTokenObjects) parts.push(["opticalSizes", because("a size token may be an object", at)]);
  return {
    at,
    parts,
    weight: prop("weight"),
    variant: prop("variant"),
    size: prop("size"),
    states: toPossible(read("states", ANY_KEY), "computed `states`"),
    variants: readTable(finder, own("variants"), (key) =>
      toPossible(own("variants", key), "computed `variants`"),
    ),
    sizeWeights: readTable(finder, hasTokenObjects ? own("sizes") : [], (key) => {
      const isObject = own("sizes", key).some(mayBeObject);
      // A number or a length has no `weight`, which a search into it cannot tell.
      const weights = toPossible(isObject ? own("sizes", key, "weight") : [], "computed `sizes`");
      return isObject ? { ...weights, words: ["regular", ...weights.words] } : weights;
    }),
  };
}

/** A level that may say anything. */
export function unseenLevel(reason: Reason): Level {
  const any = anything(reason.because);
  const table = { byKey: new Map(), others: any };
  const parts = new Set([...PART_PROPS.map(({ part }) => part), "opticalSizes" as const]);
  const at: At = { file: reason.file, line: reason.line };
  return {
    at,
    parts: [...parts].map((part) => [part, reason]),
    weight: any,
    variant: any,
    size: any,
    states: any,
    variants: table,
    sizeWeights: table,
  };
}
