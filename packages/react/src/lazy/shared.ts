// The exports that are the same with and without the `react-server` condition.
export { createIconSearch } from "./create-icon-search.js";
export type { IconSearch, IconSearchResult } from "./create-icon-search.js";
export { LazyIconError } from "./lazy-icon-error.js";
export type { CatalogIconOptions, IconCatalog, LazyGroup, LazyIcon, LazyOptions } from "./types.js";
