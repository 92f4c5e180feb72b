export { classifySpecifier, iconExportName, type LibrarySpecifier } from "./classify-specifier.js";
export { findPackage } from "./find-package.js";
export { openIconSet, type DirectImport, type IconSet, type LibraryIcon } from "./icon-set.js";
export { installedIconSets } from "./installed-icon-sets.js";
export { LIBRARIES, type Library, type LibraryId } from "./libraries.js";
