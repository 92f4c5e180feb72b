import { Deferred } from "../lazy/deferred.js";
import { makeCatalog, type CatalogData } from "../lazy/make-catalog.js";
import { makeLazyGroup, type GroupNames } from "../lazy/make-lazy-group.js";
import { makeLazyIcon, type IconLoader } from "../lazy/make-lazy-icon.js";
import type { IconCatalog, LazyGroup, LazyIcon, LazyOptions } from "../lazy/types.js";

export * from "../lazy/shared.js";

/** An icon from an `import()`: the module's default export, or the icon that the promise gives. */
export function lazyIcon(load: IconLoader, options?: LazyOptions): LazyIcon {
  return makeLazyIcon(Deferred, load, options);
}

/** The icons that one module exports, loaded together as one chunk. */
export function lazyGroup<Module extends object>(
  load: () => Promise<Module>,
  options?: LazyOptions,
): LazyGroup<GroupNames<Module>> {
  return makeLazyGroup(Deferred, load, options);
}

/** Opens a catalog. The code that `iconlayer catalog` writes calls this. */
export function createCatalog(data: CatalogData): IconCatalog {
  return makeCatalog(Deferred, data);
}
