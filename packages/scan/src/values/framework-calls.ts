import { isDependency } from "../files/paths.js";
import type { Project } from "../project/project.js";
import type { Place, SourceFile } from "../syntax/source-file.js";

/** Where frameworks look for components, which they call with props of their own. */
const ROUTE_FOLDER = /[\\/](app|pages|routes)[\\/]/;
const ROUTE_PROPS =
  /\b(get(ServerSide|Static|Initial)Props|(loader|action)Data|(searchP|p)arams)\b/;
const ROUTE_EXPORT = /^(default|Layout|Component|ErrorBoundary|HydrateFallback)$/;

/** Whether a framework may call a function that a file exports under a name, whatever else does. */
export function frameworkMayCall(
  project: Project,
  called: Place,
  file: SourceFile,
  name: string,
): boolean {
  if (isDependency(file.path)) return false;
  const isInRoutes = ROUTE_FOLDER.test(file.path.slice(project.options.root.length));
  if (project.importersOf(file).length === 0) {
    // Any other name is only passed on, by a barrel that has fallen out of use.
    return isInRoutes || ROUTE_EXPORT.test(name) || called.file === file;
  }
  if (!isInRoutes || !ROUTE_EXPORT.test(name)) return false;
  // The team's own functions are read whether or not they are called, so only their props matter.
  return isDependency(called.file.path) || file.mentions(ROUTE_PROPS);
}
