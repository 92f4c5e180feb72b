import { classifySpecifier, isDependency, LAYER, openIconSet } from "@iconlayer/scan";
import type { Importer, Project } from "@iconlayer/scan";
import { dirname } from "node:path";
import { isMainEntry } from "../collect/layer-calls.js";

/** An import that the bundler is asked about before anything is written. */
export interface Question {
  specifier: string;
  importer: string;
  /** For an import of the layer, an icon library or a package built on the layer. */
  package?: { name: string; folder: string | undefined; subpath?: string | undefined };
  /** For any other, the files that the scan took it to lead to. */
  targets?: string[];
}

/** An installed package that uses the layer. */
export interface Installed {
  name: string;
  /** The packages through which the app imports it, itself last. */
  route: string[];
  /** What it imports from packages of any other kind. */
  imports: string[];
}

/** What a plan took for granted of the project and the bundler, as JSON. */
export interface Assumptions {
  /** Every file that was read for it. */
  files: string[];
  /** The folders that were listed. */
  folders: string[];
  questions: Question[];
  /** The importers of each file whose exports were followed, and under `LAYER` those of the layer. */
  importers: Record<string, string[]>;
  installed: Installed[];
}

/** One icon's module answers for the others of its set. */
function askOfLibrary({ file, specifier }: Importer): Question | undefined {
  const set = openIconSet(specifier, dirname(file.path));
  if (!set) return undefined;
  const isRoot = classifySpecifier(specifier)?.kind === "set";
  const [icon] = isRoot && set.library.iconPath ? set.icons : [];
  const subpath = icon && set.directImport(icon.name)?.specifier;
  const { folder, library } = set;
  return { specifier, importer: file.path, package: { name: library.package, folder, subpath } };
}

function findQuestions(project: Project): Question[] {
  const questions = new Map<string, Question | undefined>();
  for (const [specifier, [importer]] of project.links.byPackage) {
    const source = classifySpecifier(specifier);
    const key = source?.kind === "icon" ? `${source.set}/*` : specifier;
    const ofLayer = {
      specifier,
      importer: importer!.file.path,
      package: { name: LAYER, folder: undefined },
    };
    if (!questions.has(key))
      questions.set(key, isMainEntry(specifier) ? ofLayer : askOfLibrary(importer!));
  }
  // No configuration reaches inside an installed package.
  const followed = [...project.followed.values()].filter(
    ({ file, specifier }) => !isDependency(file.path) || specifier[0] !== ".",
  );
  for (const { file, specifier } of [...project.links.unresolved, ...followed]) {
    const targets = project.resolveAll(specifier, file);
    const owner = project.installed.at(targets[0] ?? "");
    const about = owner ? { package: { name: owner.name, folder: owner.folder } } : { targets };
    const key = owner ? specifier : `${file.path}\0${specifier}`;
    questions.set(key, { specifier, importer: file.path, ...about });
  }
  return [...questions.values()].filter((question) => !!question);
}

function findImporters(project: Project): Assumptions["importers"] {
  const { links, followed } = project;
  const ofLayer = [...links.byPackage]
    .flatMap(([specifier, importers]) => (specifier.startsWith(LAYER) ? importers : []))
    .map(({ file }) => file.path);
  const targets = [...followed.values()].flatMap(({ file, specifier }) =>
    project.resolveAll(specifier, file),
  );
  const entries = [...new Set([...ofLayer, ...targets])].map((path) => {
    const importers = [...links.importersOf({ path }), ...links.patternLoadsOf(path)];
    return [path, importers.map(({ file }) => file.path)];
  });
  return { ...Object.fromEntries(entries), [LAYER]: ofLayer };
}

function findInstalled(project: Project): Installed[] {
  const found = new Map<string | undefined, Installed>();
  const nameAt = (path: string): string | undefined => project.installed.at(path)?.name;
  for (const file of project.links.files.values()) {
    const name = nameAt(file.path);
    if (name === undefined) continue;
    const users = project.importersOf(file).map((each) => nameAt(each.file.path));
    const above = users.includes(undefined)
      ? undefined
      : users.map((each) => found.get(each)).find(Boolean);
    const entry = found.get(name) ?? { name, route: [...(above?.route ?? []), name], imports: [] };
    found.set(name, entry);
    for (const specifier of file.specifiers) {
      const path = /^[@\w]/.test(specifier) && project.resolve(specifier, file.path);
      const isOther =
        path && isDependency(path) && !project.follows(path) && /\.[cm]?js$/.test(path);
      if (isOther && !entry.imports.includes(specifier)) entry.imports.push(specifier);
    }
  }
  return [...found.values()];
}

/** Ask after a plan has been made, since that shows which imports were followed. */
export const findAssumptions = (project: Project): Assumptions => ({
  files: [...project.links.files.keys()],
  folders: project.sources.folders,
  questions: findQuestions(project),
  importers: findImporters(project),
  installed: findInstalled(project),
});
