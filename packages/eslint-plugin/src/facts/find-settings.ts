import { branchesOf, elementMadeBy, isUnset, keyOf, parentOf, stringOf } from "@iconlayer/scan";
import { unwrap, walk, wrapped } from "@iconlayer/scan";
import type { Made, Node, SourceFile, Tracer, Use, Value } from "@iconlayer/scan";
import { callsIn } from "./find-calls.js";
import { examines, followToLayer, type Arrival, type LayerOrigin } from "./follow-to-layer.js";
import { constantsIn, iconsIn } from "./values.js";

/** A value, written in one file, that becomes a prop of one of the layer's components. */
export interface Setting extends Arrival {
  /** The attribute or property where the value is written. */
  written: Node;
  expression: Node;
  values: Value[];
  /** It goes through other components. */
  isPassed: boolean;
  /** It becomes nothing else, such as a class or a label, so another word for it changes nothing. */
  isAlone: boolean;
}

/** Props that no component turns into a name, a token or an icon. Following them is only work. */
const NEVER_SETTINGS =
  /^(class(Name)?|style|children|key|ref|id|href|to|on[A-Z].*|(aria|data)-.*)$/;

/** A name in a list of data, such as `{ icon: "edit" }`. */
export const NAME_IN_DATA = /icon(name)?["']?\s*:\s*["'`]/i;

const onlyAsksType = ({ node }: Use): boolean =>
  !!node && parentOf(node).type === "UnaryExpression";

/** The attribute or property that holds an expression. */
const holderOf = (expression: Node): Node => parentOf(wrapped(expression));

function passedSettings(tracer: Tracer, file: SourceFile, expression: Node): Setting[] {
  const all = tracer.ownValues.of(file, expression).filter((value) => !isUnset(value));
  if (constantsIn(all).length === 0 && iconsIn(tracer.origins, all).length === 0) return [];
  const { arrivals, ends } = followToLayer(tracer, { file, node: expression });
  const values = all.filter(
    (each) => each.kind !== "constant" || !ends.some((use) => examines(use, each.value)),
  );
  const written = holderOf(expression);
  const isAlone =
    ends.every(onlyAsksType) && arrivals.every(({ prop }) => prop === arrivals[0]!.prop);
  return arrivals.map((each) => ({
    ...each,
    written,
    expression,
    values,
    isPassed: true,
    isAlone,
  }));
}

/** Whether a prop's value is worth following. Markup, functions and flags are not. */
const mayBeSetting = (expression: Node): boolean =>
  branchesOf(expression).some(({ type }) =>
    /^(\w*Literal|Identifier|MemberExpression)$/.test(type),
  );

/** An attribute with no value. */
function flagOf(element: Made, prop: string, taker: LayerOrigin): Setting {
  const attributes = element.node.type === "JSXOpeningElement" ? element.node.attributes : [];
  const written = attributes.findLast((each) => keyOf(each) === prop)!;
  const values: Value[] = [{ kind: "constant", value: true }];
  return {
    prop,
    written,
    expression: written,
    values,
    taker,
    element,
    isPassed: false,
    isAlone: true,
  };
}

function settingsOf(tracer: Tracer, element: Made): Setting[] {
  const { file, tag, props } = element;
  const taker = tracer.origins.of(file, tag);
  if (taker?.kind !== "layer" && taker?.kind !== "value") return [];
  return props.flatMap(({ key: prop, node }) => {
    if (typeof prop !== "string" || NEVER_SETTINGS.test(prop)) return [];
    if (!node) return taker.kind === "layer" ? flagOf(element, prop, taker) : [];
    const expression = unwrap(node);
    if (taker.kind === "value") {
      return mayBeSetting(expression) ? passedSettings(tracer, file, expression) : [];
    }
    const values = tracer.ownValues.of(file, expression);
    const written = holderOf(expression);
    return { prop, written, expression, values, taker, element, isPassed: false, isAlone: true };
  });
}

/** Those that are not already found at an element, which reads the list itself. */
function settingsInData(tracer: Tracer, file: SourceFile): Setting[] {
  const found: Setting[] = [];
  if (!file.mentions(NAME_IN_DATA)) return found;
  walk(file.program, (node) => {
    if (node.type !== "Property" || !/icon(name)?$/i.test(keyOf(node) ?? "")) return;
    const name = stringOf(node.value);
    if (name === undefined) return;
    const isReadThere = ({ element, prop }: Setting): boolean =>
      constantsIn(tracer.ownValues.inProps(element, [prop])).includes(name);
    found.push(
      ...passedSettings(tracer, file, unwrap(node.value)).filter((each) => !isReadThere(each)),
    );
  });
  return found;
}

/** Every value in a file that reaches a prop of `Icon` or `IconProvider`. */
export function findSettings(tracer: Tracer, file: SourceFile): Setting[] {
  const elements = callsIn(file).flatMap((node) => elementMadeBy(tracer.origins, file, node) ?? []);
  const all = [
    ...elements.flatMap((each) => settingsOf(tracer, each)),
    ...settingsInData(tracer, file),
  ];
  // A component may hand one prop to several icons.
  const keyFor = ({ written, prop, taker }: Setting): string =>
    `${written.start} ${prop} ${taker.system?.file.path} ${taker.system?.node.start}`;
  return [...new Map(all.map((setting) => [keyFor(setting), setting])).values()];
}

/** The literal that a value is written as, if it is written in the setting itself. */
export const literalOf = (
  { expression }: Pick<Setting, "expression">,
  value: unknown,
): Node | undefined =>
  branchesOf(expression).find(
    (node) => (node.type === "Literal" ? node.value : stringOf(node)) === value,
  );
