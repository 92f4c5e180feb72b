import {
  classifySpecifier,
  installedSet,
  isIcon,
  isWholeSet,
  type Binding,
  type IconOrigin,
  type Node,
  type Reference,
  type SourceFile,
} from "@iconlayer/scan";
import { lineOf, type AuditContext } from "../audit-context.js";
import { isNewOrigin } from "../first-release.js";
import { nearestName } from "../nearest-name.js";

function reportUnused({ scan, report }: AuditContext, file: SourceFile, binding: Binding): void {
  const { name, node, import: from } = binding;
  const origin = scan.origins.of(file, node);
  if (origin?.kind !== "library") return;
  if (!origin.icon && !(isWholeSet(origin) && classifySpecifier(from!.specifier))) return;
  report({
    rule: "unused-import",
    at: lineOf({ file, node }),
    subject: name,
    message: `${name} is imported and never used. Remove the import.`,
    isNew: isNewOrigin(origin),
  });
}

/** Icon imports that nothing uses, and names that the installed library lacks or has deprecated. */
export function checkImports(
  context: AuditContext,
  file: SourceFile,
  references: readonly Reference[],
): void {
  const { scan, report } = context;
  const checked = new Set<string>();
  const checkName = (node: Node, origin: IconOrigin): void => {
    const { icon: name, source } = origin;
    const set = installedSet(origin);
    const subject = `${source.set} ${name}`;
    if (!set || checked.has(subject)) return;
    checked.add(subject);
    const found = { at: lineOf({ file, node }), subject, isNew: isNewOrigin(origin) };
    const installed = `${set.specifier} ${set.version}`;
    if (!set.find(name)) {
      const names = set.icons.flatMap((icon) => [icon.name, ...icon.aliases]);
      const nearest = nearestName(name, names);
      const fix = nearest ? `Did you mean ${nearest}?` : "Find another with `iconlayer search`.";
      const message = `${installed} has no icon named ${name}. ${fix}`;
      return report({ rule: "missing-icon", message, ...found });
    }
    const note = set.deprecation(name);
    if (note === undefined) return;
    const said = note && ` ${note.replace(/\.?$/, ".")}`;
    const fix = /^Use /.test(note) ? "" : " Find another with `iconlayer search`.";
    const message = `${name} is deprecated in ${installed}.${said}${fix}`;
    report({ rule: "deprecated-icon", message, ...found });
  };

  // A name is checked where it leaves the library, which is where it can be corrected.
  const checkedElsewhere = ({ imported, file: importer }: IconOrigin): boolean =>
    importer !== file &&
    (importer.imports.some((binding) => binding.import!.imported === imported) ||
      [...importer.exports.named.values()].some(({ from }) => from?.imported === imported));

  for (const binding of file.imports) {
    const { node, references, typeReferences, import: from } = binding;
    if (from!.typeOnly || (references.length === 0 && typeReferences.length > 0)) continue;
    const origin = scan.origins.of(file, node);
    if (isIcon(origin) && !checkedElsewhere(origin)) checkName(from!.node, origin);
    if (references.length === 0) reportUnused(context, file, binding);
  }
  for (const { node, origin } of references) {
    if (isIcon(origin) && !checkedElsewhere(origin)) checkName(node, origin);
  }
}
