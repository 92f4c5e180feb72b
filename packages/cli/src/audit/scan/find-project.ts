export { findProject, foldersUp, readManifest } from "@iconlayer/scan";
export { openFolder } from "../../open-folder.js";
