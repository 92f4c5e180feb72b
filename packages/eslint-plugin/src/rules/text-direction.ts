import { installedSet, keyOf, parentOf, stringOf, unwrap } from "@iconlayer/scan";
import type { IconOrigin, Node, Place, SourceFile, Syntax } from "@iconlayer/scan";
import { removeItem } from "../remedies/edits.js";
import type { FileFacts } from "../facts/file-facts.js";
import { constantsIn, iconsIn, stringsIn } from "../facts/values.js";
import { insertAt, replace, textOf, type Edit, type Fault } from "../fault.js";
import { directionOf } from "../system/direction-of.js";
import type { System, SystemName } from "../system/read-system.js";

/** A name that says a side of the screen, and not of the text, means just that. */
const NAMES_A_SIDE = /(^|[^a-z])(left|right|west|east)(?![a-z])|(Left|Right|West|East)(?![a-z])/;

function objectAt({ node }: Place, index: number): Syntax.ObjectExpression | undefined {
  const argument = node.type === "CallExpression" && node.arguments[index];
  const object = argument && unwrap(argument);
  return object && object.type === "ObjectExpression" ? object : undefined;
}

const propertyOf = (object: Syntax.ObjectExpression | undefined, key: string) =>
  object?.properties.findLast((each): each is Syntax.ObjectProperty => keyOf(each) === key);

function listOf({ call }: System): Syntax.ArrayExpression | undefined {
  const value = propertyOf(objectAt(call, 0), "directional")?.value;
  const list = value && unwrap(value);
  return list?.type === "ArrayExpression" ? list : undefined;
}

/** Adds all the names at once, since each would otherwise start a list of its own. */
function addNames(file: SourceFile, system: System, names: string[]): Edit[] {
  if (system.call.file !== file) return [];
  const quote = /from\s*(["'])/.exec(file.text)?.[1] ?? '"';
  const items = names
    .map((name) => (/^[\w-]+$/.test(name) ? quote + name + quote : JSON.stringify(name)))
    .join(", ");
  const [options, list] = [objectAt(system.call, 0), listOf(system)];
  const last = list?.elements.at(-1);
  if (list) return [last ? insertAt(last.end, `, ${items}`) : replace(list, `[${items}]`)];
  const icons = propertyOf(options, "icons");
  const isWhole = options?.properties.every(
    (each) => !/^(directional|undefined)$/.test(`${keyOf(each)}`),
  );
  if (!icons || !isWhole) return [];
  const gap = /\r?\n[ \t]*$/.exec(file.text.slice(options!.start, icons.start))?.[0] ?? " ";
  return [insertAt(icons.end, `,${gap}directional: [${items}]`)];
}

function removeName(
  file: SourceFile,
  system: System,
  name: string,
  { definition }: SystemName,
): Edit[] {
  const items =
    (system.call.file === file && listOf(system)?.elements.filter((each) => !!each)) || [];
  const item = items.find((each) => stringOf(each) === name);
  if (item) return [removeItem(items, item, file)];
  const options = definition?.file === file ? objectAt(definition, 1) : undefined;
  const property = propertyOf(options, "directional");
  if (!options || !property) return [];
  const call = parentOf(options);
  const isOnlyOption = options.properties.length === 1 && call.type === "CallExpression";
  return [
    isOnlyOption
      ? removeItem(call.arguments, options, file)
      : removeItem(options.properties, property, file),
  ];
}

const iconName = (icon: IconOrigin): string =>
  installedSet(icon)?.find(icon.icon)?.name ?? icon.icon;
const neverFlips = (icon: IconOrigin): string =>
  `${iconName(icon)} looks the same in right-to-left text, so it must not be directional.`;

function* faultsOfSystem(file: SourceFile, system: System): Iterable<Fault> {
  const own = [...system.icons].filter(([, each]) => each.declared.file === file && each.icons[0]);
  const lacking = own.filter(
    ([name, { icons, isDirectional }]) =>
      isDirectional === false && directionOf(icons[0]!) === "flips" && !NAMES_A_SIDE.test(name),
  );
  const fault = (
    node: Node,
    name: string,
    message: string,
    title: string,
    edits: Edit[],
  ): Fault => ({
    node,
    subject: name,
    message,
    remedy: () => (edits.length > 0 ? { title, edits, isSafe: true } : undefined),
  });
  const additions = addNames(
    file,
    system,
    lacking.map(([name]) => name),
  );
  for (const [name, { declared, icons }] of lacking) {
    const message = `"${name}" draws ${iconName(icons[0]!)}, which should flip in right-to-left text. Add it to the system's \`directional\`.`;
    yield fault(declared.node, name, message, "Make it directional", additions);
  }
  for (const [name, entry] of own) {
    const [icon] = entry.icons;
    if (!entry.isDirectional || directionOf(icon!) !== "never") continue;
    const edits = removeName(file, system, name, entry);
    yield fault(entry.declared.node, name, neverFlips(icon!), "Stop it flipping", edits);
  }
}

function* faultsOfProps({ around, origins, file, settings }: FileFacts): Iterable<Fault> {
  for (const { prop, values, written, element, taker, isPassed } of settings) {
    if (prop !== "directional" || isPassed || !constantsIn(values).includes(true)) continue;
    const given = (key: string) => around.tracer.ownValues.inProps(element, [key]);
    const system = taker.system && around.systemAt(taker.system);
    const named = stringsIn(given("name")).flatMap((name) => system?.icons.get(name)?.icons ?? []);
    const icons = [...iconsIn(origins, given("icon")), ...named];
    if (icons.length === 0 || icons.some((icon) => directionOf(icon) !== "never")) continue;
    const gap = /\s*$/.exec(
      textOf({ file, node: element.node }).slice(0, written.start - element.node.start),
    )![0];
    const edits = [{ start: written.start - gap.length, end: written.end, text: "" }];
    const remedy = () =>
      written.type === "JSXAttribute"
        ? { title: "Stop it flipping", edits, isSafe: true }
        : undefined;
    yield { node: written, subject: iconName(icons[0]!), message: neverFlips(icons[0]!), remedy };
  }
}

export function* textDirection(facts: FileFacts): Iterable<Fault> {
  for (const system of facts.around.systems) yield* faultsOfSystem(facts.file, system);
  yield* faultsOfProps(facts);
}
