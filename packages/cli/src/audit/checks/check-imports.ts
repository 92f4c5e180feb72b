import {
  classifySpecifier,
  installedSet,
  isIcon,
  isWholeSet,
  type IconOrigin,
  type Node,
  type Reference,
  type SourceFile,
} from "@iconlayer/scan";
import { lineOf, type AuditContext } from "../audit-context.js";
import { nearestName } from "../nearest-name.js";

/** Icon imports that nothing uses, and names that the installed library lacks or has deprecated. */
export function checkImports(
  { scan, report }: AuditContext,
  file: SourceFile,
  references: readonly Reference[],
): void {
  const checked = new Set<string>();
  const checkName = (node: Node, origin: IconOrigin): void => {
    const { icon: name, source } = origin;
    const set = installedSet(origin);
    const subject = `${source.set} ${name}`;
    if (!set || checked.has(subject)) return;
    checked.add(subject);
    const installed = `${set.specifier} ${set.version}`;
    if (!set.find(name)) {
      const names = set.icons.flatMap((icon) => [icon.name, ...icon.aliases]);
      const nearest = nearestName(name, names);
      const fix = nearest ? `Did you mean ${nearest}?` : "Find another with `iconlayer search`.";
      const message = `${installed} has no icon named ${name}. ${fix}`;
      return report("missing-icon", lineOf({ file, node }), subject, message);
    }
    const note = set.deprecation(name);
    if (note === undefined) return;
    const said = note && ` ${note.replace(/\.?$/, ".")}`;
    const fix = /^Use /.test(note) ? "" : " Find another with `iconlayer search`.";
    const message = `${name} is deprecated in ${installed}.${said}${fix}`;
    report("deprecated-icon", lineOf({ file, node }), subject, message);
  };

  // A name is checked where it leaves the library, which is where it can be corrected.
  const checkedElsewhere = ({ imported, file: importer }: IconOrigin): boolean =>
    importer !== file &&
    (importer.imports.some((binding) => binding.import!.imported === imported) ||
      [...importer.exports.named.values()].some(({ from }) => from?.imported === imported));

  for (const { name, node, references, typeReferences, import: from } of file.imports) {
    if (from!.typeOnly || (references.length === 0 && typeReferences.length > 0)) continue;
    const origin = scan.origins.of(file, node);
    if (isIcon(origin) && !checkedElsewhere(origin)) checkName(from!.node, origin);
    if (references.length > 0) continue;
    if (isIcon(origin) || (isWholeSet(origin) && classifySpecifier(from!.specifier))) {
      const message = `${name} is imported and never used. Remove the import.`;
      report("unused-import", lineOf({ file, node }), name, message);
    }
  }
  for (const { node, origin } of references) {
    if (isIcon(origin) && !checkedElsewhere(origin)) checkName(node, origin);
  }
}
