import { foldersUp, functionAround, isDependency, isInside, readManifest } from "@iconlayer/scan";
import { TEST_FILE, type Place, type Project, type Tracer } from "@iconlayer/scan";
import { callsIn, filesMentioning } from "../facts/find-calls.js";

/** An installed package may keep a system for its own widgets, which is then not the project's. */
function isOffered({ project, origins }: Tracer, call: Place): boolean {
  const owner = project.installed.at(call.file.path);
  return [...project.links.dependencies].some((path) => {
    const entry = project.installed.at(path) === owner && project.file(path);
    if (!entry) return false;
    const names = [...entry.exports.named.keys()];
    return !!origins.ofExport(entry, "Icon") || names.some((name) => /^icon|Icons?$/.test(name));
  });
}

/** The `createIconSystem` calls at the top of the team's modules, and of the packages that they import. */
export function findSystems(tracer: Tracer): Place[] {
  const { project, origins } = tracer;
  return filesMentioning(project, "createIconSystem")
    .filter(({ path }) => !TEST_FILE.test(path.slice(project.options.root.length)))
    .flatMap((file) => callsIn(file).map((node) => ({ file, node })))
    .filter(({ node }) => node.type === "CallExpression" && !functionAround(node))
    .filter(({ file, node }) => origins.of(file, node)?.kind === "system")
    .filter((call) => !isDependency(call.file.path) || isOffered(tracer, call));
}

/** The folder of the package that a folder is in. */
export const packageAround = (folder: string): string =>
  foldersUp(folder).find(readManifest) ?? folder;

/** Whether a package holds a system, or imports it by any way. One app of a workspace may have none. */
export function isUsedIn(project: Project, folder: string, call: Place): boolean {
  const reached = new Set([call.file]);
  for (const file of reached) {
    if (!isDependency(file.path) && isInside(folder, file.path)) return true;
    for (const importer of project.importersOf(file)) reached.add(importer.file);
  }
  return false;
}
