import { isParsed, parentOf, SourceFile, type Node } from "@iconlayer/scan";
import { addressesIn, kindAt } from "../collect/addresses.js";
import type { FilePlan, Instructions } from "../decide/build-plan.js";
import { print } from "../decide/print-data.js";
import { applyEdits, type Output } from "./apply-edits.js";
import { Edits } from "./edits.js";
import { rewriteLinks, type Redirect } from "./rewrite-links.js";
import type { Target } from "./target.js";

/** The module of `@iconlayer/react` from which `Icon` imports its optional parts. */
export const PARTS_FILE: RegExp = /[\\/]dist[\\/]esm[\\/]iconlayer-parts\.js$/;

function replaceDefinitions(edits: Edits, plan: FilePlan, target: Target): void {
  const { definitions, removals } = plan;
  if (removals.length + Object.keys(definitions).length === 0) return;
  const addresses = addressesIn(edits.file);
  const isRemoved = new Set(removals);
  const unplanned = new Set<string>();
  for (const [node, address] of addresses) {
    const replacement = definitions[address];
    if (edits.covers(node)) continue;
    if (isRemoved.has(address)) edits.remove(node);
    else if (!replacement) unplanned.add(kindAt(address));
    else if ("glyph" in replacement) edits.replace(node, print(replacement.glyph));
    else
      edits.replace(node, edits.importName(target.moduleSpecifier(replacement.module), "default"));
  }
  // A definition may be gone, as in a file that is split. One that has only moved would be drawn wrong.
  const found = new Set(addresses.values());
  if (Object.keys(definitions).some((each) => !found.has(each) && unplanned.has(kindAt(each)))) {
    throw new Error(
      `[iconlayer] Another plugin has rearranged the icons that ${edits.file.path} defines. Put Iconlayer's plugin before it.`,
    );
  }
}

/** Another plugin may have added a use that the plan does not know. */
const isRendered = (use: Node): boolean => parentOf(use).type === "JSXOpeningElement";

function redirectBy({ imports }: FilePlan, file: SourceFile, target: Target): Redirect {
  const mayBeOnServer = !!target.chooseTwin && !file.hasDirective("use client");
  return (specifier, imported, uses = []) => {
    const byName = Object.hasOwn(imports, specifier) ? imports[specifier]! : {};
    const { to, twins, isGlyph } = (Object.hasOwn(byName, imported) && byName[imported]) || {};
    const source = twins && mayBeOnServer ? target.chooseTwin!(...twins) : to;
    if (!source || (isGlyph && uses.some(isRendered))) return undefined;
    const from = "module" in source ? target.moduleSpecifier(source.module) : source.specifier!;
    return { specifier: from, imported: source.imported };
  };
}

/** One file as its plan has it. Undefined if that changes nothing. `code` may have a byte-order mark. */
export function rewriteFile(
  plan: FilePlan,
  file: SourceFile,
  code: string,
  target: Target,
): Output | undefined {
  if (!isParsed(file)) return undefined;
  const edits = new Edits(file);
  replaceDefinitions(edits, plan, target);
  for (const { name, attributes } of plan.components) {
    if (!file.declares(name)) continue;
    const attach = edits.importName(target.moduleSpecifier("own"), "default");
    edits.appended.push(`${attach}(${name}, ${JSON.stringify(attributes)});`);
  }
  rewriteLinks(edits, {
    redirect: redirectBy(plan, file, target),
    namesThrough: (specifier) =>
      Object.entries(plan.imports[specifier] ?? {}).flatMap(([name, { isPassedOn }]) =>
        isPassedOn ? name : [],
      ),
  });
  const isChanged = edits.list.length + edits.appended.length > 0;
  return isChanged ? applyEdits(edits, code, target.isTypeChecked) : undefined;
}

/** The runtime's list of parts, with `undefined` for those that the build does not need. */
export function removeParts(
  { removedParts }: Instructions,
  path: string,
  code: string,
): Output | undefined {
  const edits = new Edits(new SourceFile(path, code));
  for (const part of removedParts) {
    const statement = edits.file.exports.named.get(part)?.node.parent;
    const isAlone =
      statement?.type === "ExportNamedDeclaration" && statement.specifiers.length === 1;
    if (isAlone) edits.replace(statement, `export const ${part} = undefined;`);
  }
  return edits.list.length > 0 ? applyEdits(edits, code) : undefined;
}
