// Shared between Iconlayer's own packages, which are released together. Not public API.
export { classifySpecifier, iconExportName } from "./libraries/classify-specifier.js";
export type { LibrarySpecifier } from "./libraries/classify-specifier.js";
export { openIconSet } from "./libraries/icon-set.js";
export type { DirectImport, IconSet, LibraryIcon } from "./libraries/icon-set.js";
export { installedIconSets } from "./libraries/installed-icon-sets.js";
export { LIBRARIES, type Library, type LibraryId } from "./libraries/libraries.js";
export { isWritten, type Binding } from "./scan/bind-names.js";
export { createResolver, type Resolve } from "./scan/create-resolver.js";
export { findFiles, SOURCE_FILE, type FoundFiles } from "./scan/find-files.js";
export { isLayerSpecifier, Origins, type Origin } from "./scan/origins.js";
export { parse, parserOptions } from "./scan/parse.js";
export { isDependency, Project } from "./scan/project.js";
export { SourceFile, type Place } from "./scan/source-file.js";
export { forEachChild, keyOf, nameOf, parentOf, stringOf, unwrap, walk } from "./scan/syntax.js";
export type * as Syntax from "oxc-parser";
