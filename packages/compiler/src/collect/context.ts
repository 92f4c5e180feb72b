import { functionAround, isDependency, isParsed, Tracer } from "@iconlayer/scan";
import type { DiskCache, Place, Project, SourceFile } from "@iconlayer/scan";
import { existsSync } from "node:fs";

export interface CollectOptions {
  twins?: boolean | undefined;
  /** Packages that the bundler does not take from where they are installed. */
  foreign?: readonly string[] | undefined;
  /** Whether the bundler gives the compiler no file of an installed package. */
  skipsInstalled?: boolean | undefined;
  /** Keeps what is read of the libraries. */
  cache?: DiskCache | undefined;
}

/** What every part of this stage asks its questions of. */
export interface Context {
  project: Project;
  tracer: Tracer;
  options: CollectOptions;
  /** Only an ES module that the bundler hands over can be given new imports. */
  canRewrite(file: SourceFile): boolean;
}

/** Where frameworks look for components, which they call with props of their own. */
const ROUTE_FOLDER = /[\\/](app|pages|routes)[\\/]/;
const ROUTE_PROPS =
  /\b(get(ServerSide|Static|Initial)Props|(loader|action)Data|(searchP|p)arams)\b/;
const ROUTE_EXPORT = /^(default|Layout|Component|ErrorBoundary|HydrateFallback)$/;

/** Whether a framework may call one of the team's functions, whatever else does. */
function mayBeRoute(project: Project, { file, node }: Place): boolean {
  if (isDependency(file.path) || functionAround(node)) return false;
  const isAlone = project.importersOf(file).length === 0;
  const isInRoutes = ROUTE_FOLDER.test(file.path.slice(project.options.root.length));
  if (!isAlone && !(isInRoutes && file.mentions(ROUTE_PROPS))) return false;
  return [...file.exports.named].some(([name, exported]) => {
    const declared = file.bindingOf(exported.node)?.node.parent ?? exported.node;
    const isIt = declared.start <= node.start && node.end <= declared.end;
    return isIt && (isAlone || ROUTE_EXPORT.test(name));
  });
}

export function createContext(project: Project, options: CollectOptions): Context {
  const isHandedOver = ({ path }: SourceFile): boolean => {
    if (!isDependency(path)) return true;
    const { name = "" } = project.installed.at(path) ?? {};
    return !options.skipsInstalled && project.follows(path) && !options.foreign?.includes(name);
  };
  return {
    project,
    options,
    tracer: new Tracer(project, (owner) => mayBeRoute(project, owner)),
    // A virtual module is read only after the bundler has taken it as it is.
    canRewrite: (file) =>
      isHandedOver(file) &&
      isParsed(file) &&
      file.program.sourceType === "module" &&
      existsSync(file.path),
  };
}
