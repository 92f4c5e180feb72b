// Packages that were built with an earlier compiler import the `/compiled*` entries. Not public API.
export * from "./index.js";
export { Icon as StatefulIcon } from "./index.js";
