import {
  findFiles,
  readManifest,
  readSource,
  type Library,
  type SourceFile,
} from "@iconlayer/scan";
import type { Project } from "@iconlayer/scan";
import { dirname } from "node:path";
import { filesMentioning } from "../facts/find-calls.js";
import type { ProjectFacts } from "../facts/project-facts.js";
import { packageAround } from "../system/find-systems.js";

const STYLE_SHEET = /\.(p?css|s[ac]ss|less|styl)$/;

/** By the project's listing, which is new whenever the project has looked at the disk again. */
const sheetsByListing = new WeakMap<object, string[]>();

function styleSheetsOf({ sources, options }: Project): string[] {
  const sheets =
    sheetsByListing.get(sources) ??
    findFiles(options.root, { match: STYLE_SHEET }).files.map((path) => readSource(path));
  sheetsByListing.set(sources, sheets);
  return sheets;
}

const selectors = new Map<string, RegExp>();

/** Whether a style sheet, a Tailwind variant or a script picks icons by their library's classes. */
function isSelected(project: Project, base: string): boolean {
  const selector = selectors.get(base) ?? new RegExp(`(\\.|class[*^~]?=["']?)${base}\\b`);
  selectors.set(base, selector);
  return (
    filesMentioning(project, selector).length > 0 ||
    styleSheetsOf(project).some((sheet) => selector.test(sheet))
  );
}

/** An installed component that uses the library may put its provider around the app. */
function isUsedByPackage(project: Project, library: Library, file: SourceFile): boolean {
  const folder = packageAround(dirname(file.path));
  const { dependencies, devDependencies } = readManifest(folder) ?? {};
  return Object.keys({ ...dependencies, ...devDependencies }).some((name) =>
    project.installed.named(name, folder)?.needs.includes(library.package),
  );
}

/** Whether anything in a project may treat a library's own icon otherwise than an `Icon`. */
export function mayBeThemed(around: ProjectFacts, library: Library, file: SourceFile): boolean {
  const { project, providers, stringRenders } = around;
  const { provider, className } = library;
  if (providers.exist || stringRenders.exist) return true;
  if (className && !className.kept && isSelected(project, className.base)) return true;
  if (!provider) return false;
  return filesMentioning(project, provider).length > 0 || isUsedByPackage(project, library, file);
}
