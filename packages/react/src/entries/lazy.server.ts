// The lazy entry under the `react-server` condition. It has the same exports as lazy.ts.
import type * as Client from "./lazy.js";
import { makeCatalog } from "../lazy/make-catalog.js";
import { makeLazyGroup } from "../lazy/make-lazy-group.js";
import { makeLazyIcon } from "../lazy/make-lazy-icon.js";
import { ServerDeferred } from "../lazy/server-deferred.js";
import type { IconComponent } from "../read/icon-source.js";

export * from "../lazy/shared.js";

const deferred = ServerDeferred as IconComponent;

export const lazyIcon: typeof Client.lazyIcon = (load, options) =>
  makeLazyIcon(deferred, load, options);

export const lazyGroup: typeof Client.lazyGroup = (load, options) =>
  makeLazyGroup(deferred, load, options);

export const createCatalog: typeof Client.createCatalog = (data) => makeCatalog(deferred, data);
