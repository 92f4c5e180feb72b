export { decodeSource, readSource } from "./decode-source.js";
export { findProject, foldersUp } from "./find-project.js";
export { byText, isDependency, isInside, relativePath } from "./paths.js";
export { readManifest, type Manifest } from "./read-manifest.js";
