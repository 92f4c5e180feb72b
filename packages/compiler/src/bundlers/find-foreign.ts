import {
  classifySpecifier,
  isIconlayer,
  openIconSet,
  type Importer,
  type Project,
} from "@iconlayer/scan";
import { existsSync, realpathSync } from "node:fs";
import { dirname, sep } from "node:path";
import { aliasedLibraries } from "../aliased-libraries.js";
import { LAYER, MAIN_ENTRIES } from "../plan/survey.js";

/** Where the bundler finds an import: an id, `false` if it leaves it out, or no answer. */
export type Probe = (specifier: string, importer: string) => Promise<string | false | undefined>;

interface Resolving {
  resolve(specifier: string, importer: string): Promise<{ id: string; external: unknown } | null>;
}

/** Rollup leaves out what nothing resolves, too. */
export const askRollup =
  (context: Resolving): Probe =>
  async (specifier, importer) => {
    const found = await context.resolve(specifier, importer);
    return !!found && !found.external && found.id;
  };

/** Says whether a file is one of the package that a specifier names, as it is installed. */
function ownFileTest(specifier: string, importer: string): ((path: string) => boolean) | undefined {
  if (MAIN_ENTRIES.includes(specifier)) return isIconlayer;
  const folder = openIconSet(specifier, dirname(importer))?.folder;
  return folder ? (path) => path.startsWith(folder + sep) : undefined;
}

function isInstalled(id: string | false, isOwn: (path: string) => boolean): boolean {
  const path = id && id.split("?")[0]!;
  return !!path && !path.includes("\0") && existsSync(path) && isOwn(realpathSync(path));
}

/** Whether an alias that only the bundler knows of would break the import of an icon's own module. */
async function spoilsSubpaths({ file, specifier }: Importer, probe: Probe): Promise<boolean> {
  const set = openIconSet(specifier, dirname(file.path));
  const icon = set?.library.iconPath && set.icons[0];
  const direct = icon ? set.directImport(icon.name) : undefined;
  const id = direct && (await probe(direct.specifier, file.path).catch(() => undefined));
  return typeof id === "string" && !existsSync(id.split("?")[0]!);
}

/**
 * The layer and the icon libraries that the bundler does not take from their installed files: those
 * that are external, shared with other builds, or aliased to something else.
 */
export async function findForeign(graph: Project, probe: Probe): Promise<string[]> {
  const asked = new Set<string>();
  const { keptWhole } = aliasedLibraries(graph.options.alias);
  const foreign = new Set<string>();
  for (const [specifier, [importer]] of graph.links.byPackage) {
    const source = classifySpecifier(specifier);
    const { path } = importer!.file;
    // One icon's module answers for the others of its set.
    const question = source?.kind === "icon" ? `${source.set}/*` : specifier;
    const isOwn = !asked.has(question) && ownFileTest(specifier, path);
    if (!isOwn) continue;
    asked.add(question);
    // An import that fails is for the bundler to report, if it gets there.
    const id = await probe(specifier, path).catch(() => undefined);
    if (id === undefined) continue;
    const name = source?.library.package ?? LAYER;
    const isUnchecked = source?.kind === "set" && !keptWhole.has(name);
    if (!isInstalled(id, isOwn) || (isUnchecked && (await spoilsSubpaths(importer!, probe))))
      foreign.add(name);
  }
  return [...foreign];
}
