// The forms that put a whole library in the bundle.
import { classifySpecifier, isWholeSet, parentOf, wrapped, type Node } from "@iconlayer/scan";
import type { FileFacts } from "../facts/file-facts.js";
import { textOf, type Fault } from "../fault.js";
import { isNewOrigin, isNewSpecifier } from "../first-release.js";

const BY_NAME =
  "List the icons that you need in createIconSystem, or load them by name from `iconlayer catalog`.";

const isSet = (specifier: string | undefined): specifier is string =>
  !!specifier && classifySpecifier(specifier)?.kind === "set";

/** TypeScript's `import name = require("…")`. */
function requiredBy(node: Node): string | undefined {
  if (node.type !== "TSImportEqualsDeclaration" || node.importKind === "type") return undefined;
  const { moduleReference: target } = node;
  return target.type === "TSExternalModuleReference" ? target.expression.value : undefined;
}

export function* dynamicRoot({ file }: FileFacts): Iterable<Fault> {
  const statements = file.program.body.map((node) => ({ node, specifier: requiredBy(node) }));
  for (const { node, specifier } of [...file.loads, ...statements]) {
    if (!isSet(specifier)) continue;
    const how = node.type === "ImportExpression" ? "import()" : "require()";
    const message = `${how} of "${specifier}" bundles every icon. Import the icons by name, or import() one icon's own module.`;
    yield { node, subject: specifier, message, isNew: isNewSpecifier(specifier) };
  }
}

export function* exportStar({ file }: FileFacts): Iterable<Fault> {
  for (const node of file.program.body) {
    if (node.type !== "ExportAllDeclaration" || node.exportKind === "type") continue;
    const specifier = node.source.value;
    if (!isSet(specifier)) continue;
    const message = `export * from "${specifier}" hands on every icon, and hides from bundlers which are used. Export the icons by name.`;
    yield { node, subject: specifier, message, isNew: isNewSpecifier(specifier) };
  }
}

export function* namespaceAccess({ file, references }: FileFacts): Iterable<Fault> {
  for (const { node, origin, role } of references) {
    if (role !== "used" || origin.kind !== "library" || !isWholeSet(origin)) continue;
    const parent = parentOf(wrapped(node));
    const computed = parent.type === "MemberExpression" && parent.computed;
    const name = textOf({ file, node });
    const message = `${computed ? `Computed access on ${name}` : `Using ${name} as an object`} bundles every icon of "${origin.source.set}". ${BY_NAME}`;
    yield { node, subject: origin.source.set!, message, isNew: isNewOrigin(origin) };
  }
}
