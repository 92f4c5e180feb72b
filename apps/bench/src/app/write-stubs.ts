import { classifySpecifier, openIconSet, Project } from "@iconlayer/scan";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

/** What the files of an app import from a package, be it an icon or a helper. */
function namesImported(graph: Project, specifier: string): string[] {
  const names = (graph.links.byPackage.get(specifier) ?? []).flatMap(({ file }) => [
    ...file.imports.map((binding) => binding.import),
    ...[...file.exports.named.values()].map(({ from }) => from),
  ]);
  return names.flatMap((from) => (from?.specifier === specifier ? from.imported : []));
}

/** Writes a module of empty components for each of a library's specifiers that an app imports. */
export function writeStubs(app: string, library: string, folder: string): Record<string, string> {
  const graph = new Project({ root: app });
  const stubs: Record<string, string> = {};
  for (const specifier of graph.links.byPackage.keys()) {
    if (classifySpecifier(specifier)?.library.package !== library) continue;
    const icons = openIconSet(specifier, app)?.icons ?? [];
    const names = new Set([
      ...icons.flatMap(({ name, aliases }) => [name, ...aliases]),
      ...namesImported(graph, specifier),
    ]);
    names.delete("*");
    const exports = [...names].map((name) => `Empty as ${name}`).join(", ");
    const path = join(folder, `stub-${Object.keys(stubs).length}.js`);
    writeFileSync(path, `const Empty = () => null;\nexport { ${exports} };\n`);
    stubs[specifier] = path;
  }
  return stubs;
}

/** The icon library that most of an app's files import. */
export function mainLibrary(app: string): string | undefined {
  const counts = new Map<string, number>();
  for (const [specifier, importers] of new Project({ root: app }).links.byPackage) {
    const name = classifySpecifier(specifier)?.library.package;
    if (name) counts.set(name, (counts.get(name) ?? 0) + importers.length);
  }
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}
