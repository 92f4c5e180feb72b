import {
  classifySpecifier,
  isWholeSet,
  parentOf,
  wrapped,
  type Node,
  type Reference,
  type SourceFile,
} from "@iconlayer/scan";
import { lineOf, type AuditContext } from "../audit-context.js";

const BY_NAME =
  "List the icons that you need in createIconSystem, or load them by name from `iconlayer catalog`.";

/** The forms that put a whole library in the bundle. */
export function checkTreeShaking(
  { report }: AuditContext,
  file: SourceFile,
  references: readonly Reference[],
): void {
  const reportLoad = (node: Node, specifier: string | undefined): void => {
    if (!specifier || classifySpecifier(specifier)?.kind !== "set") return;
    const how = node.type === "ImportExpression" ? "import()" : "require()";
    report(
      "dynamic-root",
      lineOf({ file, node }),
      specifier,
      `${how} of "${specifier}" bundles every icon. Import the icons by name, or import() one icon's own module.`,
    );
  };
  for (const { node, specifier } of file.loads) reportLoad(node, specifier);

  for (const node of file.program.body) {
    if (node.type === "TSImportEqualsDeclaration" && node.importKind !== "type") {
      const { moduleReference: target } = node;
      if (target.type === "TSExternalModuleReference") reportLoad(node, target.expression.value);
    } else if (node.type === "ExportAllDeclaration" && node.exportKind !== "type") {
      const specifier = node.source.value;
      if (classifySpecifier(specifier)?.kind !== "set") continue;
      report(
        "export-star",
        lineOf({ file, node }),
        specifier,
        `export * from "${specifier}" hands on every icon, and hides from bundlers which are used. Export the icons by name.`,
      );
    }
  }

  for (const { node, origin, role } of references) {
    if (role !== "used" || origin.kind !== "library" || !isWholeSet(origin)) continue;
    const parent = parentOf(wrapped(node));
    const computed = parent.type === "MemberExpression" && parent.computed;
    const name = file.text.slice(node.start, node.end);
    report(
      "namespace-access",
      lineOf({ file, node }),
      origin.source.set!,
      `${computed ? `Computed access on ${name}` : `Using ${name} as an object`} bundles every icon of "${origin.source.set}". ${BY_NAME}`,
    );
  }
}
