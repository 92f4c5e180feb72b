export { createResolver, type Resolve } from "./create-resolver.js";
export { findFiles, SOURCE_FILE, type FoundFiles } from "./find-files.js";
export type { InstalledPackage } from "./installed-packages.js";
export { isIconlayer, isLayerSpecifier, LAYER } from "./is-iconlayer.js";
export type { Importer } from "./links.js";
export { IMPORTING_FILE, TEST_FILE } from "./list-sources.js";
export { isOnDisk, isParsed, Project, type ProjectOptions } from "./project.js";
