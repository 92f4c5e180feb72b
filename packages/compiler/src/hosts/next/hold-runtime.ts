// Turbopack makes a chunk for each file of a route, and repeats in each what they share, unless a
// layout has it. So a layout holds the runtime if all its pages load that anyway.
import { isInside, LAYER, type Project, type SourceFile } from "@iconlayer/scan";
import { dirname } from "node:path";
import { printLink } from "../../emit/edits.js";

/** For each such layout's path, the entry of the layer to import there. */
export type Holders = Record<string, string>;

const LAYOUT = /[\\/]layout\.[jt]sx?$/;
const WITH_EVERY_PAGE =
  /[\\/]((global-)?error|not-found|forbidden|unauthorized|loading|template)\.[jt]sx?$/;

/** The entries whose `Icon` runs in the browser. */
const ENTRIES = [LAYER, `${LAYER}/lite`];

/** Some files, and those that import them, directly or through others. */
function filesLeadingTo(project: Project, files: SourceFile[]): SourceFile[] {
  const found = new Set(files);
  for (const each of found) for (const { file } of project.importersOf(each)) found.add(file);
  return [...found];
}

/** Whether all of a layout's pages load an entry's runtime, and would each get some of it again. */
function repeatsUnder(layout: string, leading: SourceFile[], importers: SourceFile[]): boolean {
  const folder = dirname(layout);
  if (leading.some(({ path }) => dirname(path) === folder && WITH_EVERY_PAGE.test(path)))
    return true;
  // A layout's client components bring the runtime, but not the module that Server Components render.
  const mayBeOnServer = (file: SourceFile): boolean =>
    isInside(folder, file.path) && !file.mentions("use client");
  return leading.some(({ path }) => path === layout) && importers.some(mayBeOnServer);
}

export function findHolders(project: Project): Holders {
  const layouts = project.paths.filter((path) => LAYOUT.test(path));
  const holders: Holders = {};
  for (const entry of ENTRIES) {
    const importers = project.links.byPackage.get(entry)?.map(({ file }) => file) ?? [];
    const leading = filesLeadingTo(project, importers);
    for (const layout of layouts) {
      // An app that has the layer only through a package may be unable to import it.
      if (repeatsUnder(layout, leading, importers) && project.resolve(entry, layout)) {
        holders[layout] ??= entry;
      }
    }
  }
  return holders;
}

/** Code for a layout's end. The call does nothing, but Turbopack would drop an unused import. */
export function printHold(entry: string): string {
  const link = printLink("import", { specifier: entry, imported: "Icon", name: "Iconlayer$held" });
  return `\n;${link}Object.isExtensible.call(null, Iconlayer$held);`;
}
