export { installedSet } from "./installed-set.js";
export { libraryReferences, type Reference } from "./library-references.js";
export { ServerBoundary, runtimeImports } from "./server-boundary.js";
