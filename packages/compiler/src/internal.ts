// Shared between Iconlayer's own packages, which are released together. Not public API.
export { classifySpecifier, iconExportName } from "./libraries/classify-specifier.js";
export type { LibrarySpecifier } from "./libraries/classify-specifier.js";
export { openIconSet } from "./libraries/icon-set.js";
export type { DirectImport, IconSet, LibraryIcon } from "./libraries/icon-set.js";
export { installedIconSets } from "./libraries/installed-icon-sets.js";
export { LIBRARIES, type Library, type LibraryId } from "./libraries/libraries.js";
