import {
  classifySpecifier,
  isWholeSet,
  parentOf,
  wrapped,
  type Node,
  type Reference,
  type SourceFile,
} from "@iconlayer/scan";
import { lineOf, textOf, type AuditContext } from "../audit-context.js";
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

function checkLoads({ report }: AuditContext, file: SourceFile): void {
  const statements = file.program.body.map((node) => ({ node, specifier: requiredBy(node) }));
  for (const { node, specifier } of [...file.loads, ...statements]) {
    if (!isSet(specifier)) continue;
    const how = node.type === "ImportExpression" ? "import()" : "require()";
    report({
      rule: "dynamic-root",
      at: lineOf({ file, node }),
      subject: specifier,
      message: `${how} of "${specifier}" bundles every icon. Import the icons by name, or import() one icon's own module.`,
      isNew: isNewSpecifier(specifier),
    });
  }
}

function checkStars({ report }: AuditContext, file: SourceFile): void {
  for (const node of file.program.body) {
    if (node.type !== "ExportAllDeclaration" || node.exportKind === "type") continue;
    const specifier = node.source.value;
    if (!isSet(specifier)) continue;
    report({
      rule: "export-star",
      at: lineOf({ file, node }),
      subject: specifier,
      message: `export * from "${specifier}" hands on every icon, and hides from bundlers which are used. Export the icons by name.`,
      isNew: isNewSpecifier(specifier),
    });
  }
}

/** The forms that put a whole library in the bundle. */
export function checkTreeShaking(
  context: AuditContext,
  file: SourceFile,
  references: readonly Reference[],
): void {
  checkLoads(context, file);
  checkStars(context, file);
  for (const { node, origin, role } of references) {
    if (role !== "used" || origin.kind !== "library" || !isWholeSet(origin)) continue;
    const parent = parentOf(wrapped(node));
    const computed = parent.type === "MemberExpression" && parent.computed;
    const name = textOf({ file, node });
    context.report({
      rule: "namespace-access",
      at: lineOf({ file, node }),
      subject: origin.source.set!,
      message: `${computed ? `Computed access on ${name}` : `Using ${name} as an object`} bundles every icon of "${origin.source.set}". ${BY_NAME}`,
      isNew: isNewOrigin(origin),
    });
  }
}
