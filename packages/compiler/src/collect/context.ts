import { isDependency, isParsed, Tracer } from "@iconlayer/scan";
import type { DiskCache, Project, SourceFile } from "@iconlayer/scan";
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

export function createContext(project: Project, options: CollectOptions): Context {
  const isHandedOver = ({ path }: SourceFile): boolean => {
    if (!isDependency(path)) return true;
    const { name = "" } = project.installed.at(path) ?? {};
    return !options.skipsInstalled && project.follows(path) && !options.foreign?.includes(name);
  };
  return {
    project,
    options,
    tracer: new Tracer(project),
    // A virtual module is read only after the bundler has taken it as it is.
    canRewrite: (file) =>
      isHandedOver(file) &&
      isParsed(file) &&
      file.program.sourceType === "module" &&
      existsSync(file.path),
  };
}
