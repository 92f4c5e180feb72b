import { isLayer, keyOf, parentOf, stringOf, unwrap } from "@iconlayer/scan";
import type { Place, SourceFile, Syntax } from "@iconlayer/scan";
import type { FileFacts } from "../facts/file-facts.js";
import { insertAt, replace, type Edit, type Remedy } from "../fault.js";
import type { System, SystemName } from "../system/read-system.js";
import { addImport, isFreeName, removeItem } from "./edits.js";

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

const FLIPS = "{ directional: true }";

function addOption(file: SourceFile, definition: Place): Edit[] {
  const [icon, options] = "arguments" in definition.node ? definition.node.arguments : [];
  return icon && !options && definition.file === file ? [insertAt(icon.end, `, ${FLIPS}`)] : [];
}

/** For a name that is declared in another file than its system, which one fix cannot reach. */
function defineAsDirectional(
  { origins, file }: FileFacts,
  system: System,
  name: SystemName,
): Edit[] {
  const { declared, definition } = name;
  if (definition) return addOption(file, definition);
  const [made, { node }] = [origins.of(system.call.file, system.call.node), declared];
  const first = file.program.body.find(({ type }) => type === "ImportDeclaration");
  if (made?.kind !== "system" || node.type !== "Property" || node.shorthand || !first) return [];
  const imported = file.imports.find((each) => isLayer(origins.of(file, each.node), "defineIcon"));
  if (!imported && !isFreeName(file, "defineIcon")) return [];
  return [
    ...(imported ? [] : [addImport({ file, node: first }, "defineIcon", made.entry)]),
    insertAt(node.value.start, `${imported?.name ?? "defineIcon"}(`),
    insertAt(node.value.end, `, ${FLIPS})`),
  ];
}

const remedyOf = (title: string, edits: Edit[]): Remedy | undefined =>
  edits.length > 0 ? { title, edits, isSafe: true } : undefined;

/** `lacking` are all the names of this file that should be directional and are not. */
export function makeDirectional(
  facts: FileFacts,
  system: System,
  name: string,
  lacking: string[],
): Remedy | undefined {
  const listed = addNames(facts.file, system, lacking);
  const edits =
    listed.length > 0 ? listed : defineAsDirectional(facts, system, system.icons.get(name)!);
  return remedyOf("Make it directional", edits);
}

export const stopFlipping = (file: SourceFile, system: System, name: string): Remedy | undefined =>
  remedyOf("Stop it flipping", removeName(file, system, name, system.icons.get(name)!));

export function removeDirectionalProp({ file, node }: Place): Remedy | undefined {
  const start = file.text.slice(0, node.start).trimEnd().length;
  // A line comment may end just before it.
  const isAfterComment = /\/\/.*$/.test(file.text.slice(parentOf(node).start, start));
  const edit = { start: isAfterComment ? node.start : start, end: node.end, text: "" };
  return remedyOf("Stop it flipping", node.type === "JSXAttribute" ? [edit] : []);
}
