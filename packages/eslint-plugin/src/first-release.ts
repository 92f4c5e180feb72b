// An upgrade must not fail a run that passed before it. So what the first release could not see
// counts against a run only with --strict. This file is a record of what it saw, and never grows.
import { branchesOf, classifySpecifier, isDependency, isLayerSpecifier } from "@iconlayer/scan";
import { keyOf, parentOf, stringOf, unwrap } from "@iconlayer/scan";
import type { Entry, Made, Node, Origin, Origins } from "@iconlayer/scan";
import type { Place, Project, SourceFile } from "@iconlayer/scan";

/** Whether the first release saw no icons behind this specifier. */
export const isNewSpecifier = (specifier: string): boolean =>
  !classifySpecifier(specifier)?.library.firstAudited?.test(specifier);

function importsByNewSpecifier(file: SourceFile, set: string | undefined): boolean {
  return [...file.specifiers].some(
    (specifier) => classifySpecifier(specifier)?.set === set && isNewSpecifier(specifier),
  );
}

/** Whether the first release may have missed this export of a library. It read no installed package. */
export const isNewOrigin = ({ file, source }: Origin & { kind: "library" }): boolean =>
  isDependency(file.path) || importsByNewSpecifier(file, source.set);

/** Whether one of the layer's components reaches a file only through an installed package. */
export function isNewLayerTag(
  project: Project,
  { file, node }: Place,
  { system }: Origin & { kind: "layer" },
): boolean {
  if (system) return isDependency(system.file.path);
  const from = file.bindingOf("object" in node ? (node.object as Node) : node)?.import?.specifier;
  if (!from || isLayerSpecifier(from)) return false;
  const reached = new Set([project.imported(from, file)]);
  for (const each of reached) {
    if (!each || isDependency(each.path)) continue;
    if ([...each.specifiers].some(isLayerSpecifier)) return false;
    for (const specifier of each.specifiers) reached.add(project.imported(specifier, each));
  }
  return true;
}

/** The strings that the first release read in an expression: literals, through conditions and constants. */
export function firstStringsOf(origins: Origins, { file, node }: Place): string[] {
  const queue = new Map(branchesOf(node).map((each) => [each, file]));
  for (const [branch, from] of queue) {
    const origin = origins.of(from, branch);
    if (origin?.kind !== "value" || isDependency(origin.file.path)) continue;
    for (const each of branchesOf(origin.node)) queue.set(each, origin.file);
  }
  return [...queue.keys()].flatMap((each) => stringOf(each) ?? []);
}

/** The list whose `map` hands each item to a parameter, or to the pattern around it. */
function listMappedTo(name: Node): Node | undefined {
  let holder = parentOf(name);
  while (/^(Property|ObjectPattern)$/.test(holder.type)) holder = parentOf(holder);
  const call = parentOf(holder);
  const callee = call?.type === "CallExpression" ? unwrap(call.callee) : undefined;
  return callee?.type === "MemberExpression" && keyOf(callee) === "map" ? callee.object : undefined;
}

/** Whether an icon reaches a prop by more than constants, literals and the item of a list's `map`. */
export function isNewProp(origins: Origins, { file, node }: Place): boolean {
  const value = unwrap(node);
  const isLibrary = origins.of(file, value)?.kind === "library";
  const isMember = value.type === "MemberExpression" && !isLibrary;
  const origin = origins.of(file, isMember ? value.object : value);
  if (origin?.kind !== "value") return false;
  if (origin.node.type !== "Identifier")
    return isMember || /^(Call|Member)Exp/.test(origin.node.type);
  const list = listMappedTo(origin.node);
  const items = list && origins.of(origin.file, list);
  return items?.kind !== "value" || items.node.type !== "ArrayExpression";
}

/** Whether a server's entry is one of Next.js's image routes. */
export const isNewEntry = (path: string): boolean =>
  /[\\/](\w+-image|(apple-)?icon)\.\w+$/.test(path);

/** Whether the first release saw a provider, and could not list the names that it declares. */
export function hidNames(origins: Origins, { file, props }: Made): boolean {
  const isUnlisted = ({ key, node }: Entry): boolean => {
    if (key !== "icons" || !node) return key === undefined;
    const origin = origins.of(file, node);
    if (origin?.kind !== "value" && origin?.kind !== "module") return true;
    const isObject = origin.kind === "module" || origin.node.type === "ObjectExpression";
    return !isObject || isDependency(origin.file.path);
  };
  return !isDependency(file.path) && props.some(isUnlisted);
}
