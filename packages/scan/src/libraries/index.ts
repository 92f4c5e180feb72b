export { LIBRARIES, type Library, type Markup } from "@iconlayer/adapters/internal";
export { classifySpecifier, iconExportName, type LibrarySpecifier } from "./classify-specifier.js";
export { findPackage, packageNameOf } from "./find-package.js";
export type { DirectImport, IconSet } from "./icon-set.js";
export { installedIconSets } from "./installed-icon-sets.js";
export type { LibraryIcon } from "./list-icons.js";
export { openIconSet } from "./open-icon-set.js";
export { whyUnreadable } from "./why-unreadable.js";
export { resolveLibrary } from "./resolve-library.js";
export type { Twin, Twins } from "./twins.js";

/** A library's `id`. */
export type LibraryId = string;
