// Turbopack makes a chunk for each file of a route, and repeats in each what they share, unless a
// layout has it. So a layout holds the runtime if a file that comes with all its pages needs it.
import { LAYER, type Project, type SourceFile } from "@iconlayer/scan";
import { dirname } from "node:path";
import { printLink } from "../../emit/edits.js";

/** For each such layout's path, the entry of the layer to import there. */
export type Holders = Record<string, string>;

const LAYOUT = /[\\/]layout\.[jt]sx?$/;
const WITH_EVERY_PAGE =
  /[\\/]((global-)?error|not-found|forbidden|unauthorized|loading|template)\.[jt]sx?$/;

/** The entries whose `Icon` runs in the browser. */
const ENTRIES = [LAYER, `${LAYER}/lite`];

/** The files that import an entry, directly or through others. */
function filesLeadingTo(project: Project, entry: string): Set<SourceFile> {
  const found = new Set(project.links.byPackage.get(entry)?.map(({ file }) => file));
  for (const each of found) for (const { file } of project.importersOf(each)) found.add(file);
  return found;
}

export function findHolders(project: Project): Holders {
  const layouts = project.paths.filter((path) => LAYOUT.test(path));
  const holders: Holders = {};
  for (const entry of ENTRIES) {
    const needing = [...filesLeadingTo(project, entry)].filter(({ path }) =>
      WITH_EVERY_PAGE.test(path),
    );
    const folders = new Set(needing.map(({ path }) => dirname(path)));
    for (const layout of layouts) {
      // An app that has the layer only through a package may be unable to import it.
      if (folders.has(dirname(layout)) && project.resolve(entry, layout)) holders[layout] ??= entry;
    }
  }
  return holders;
}

/** Code for a layout's end. The call does nothing, but Turbopack would drop an unused import. */
export function printHold(entry: string): string {
  const link = printLink("import", { specifier: entry, imported: "Icon", name: "Iconlayer$held" });
  return `\n;${link}Object.isExtensible.call(null, Iconlayer$held);`;
}
