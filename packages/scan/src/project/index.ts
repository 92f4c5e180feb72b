export { createResolver, type Resolve } from "./create-resolver.js";
export { findFiles, SOURCE_FILE, type FoundFiles } from "./find-files.js";
export { isIconlayer } from "./is-iconlayer.js";
export { isDependency, Project } from "./project.js";
export {
  isOnDisk,
  SourceGraph,
  type GraphOptions,
  isParsed,
  type Importer,
  IMPORTING_FILE,
} from "./source-graph.js";
