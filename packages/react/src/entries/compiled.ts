// What @iconlayer/compiler imports in place of the root entry, where it has proved that every icon is
// a finished glyph. It has the same exports, without the adapters and derivation. Not public API.
// Its `Icon` lacks draw/extra-steps.ts. The compiler takes `StatefulIcon` for an app that may need them.
import { compiledSteps } from "../compiled/steps.js";
import { createClientSystem } from "../system/create-client-system.js";
import type { CreateIconSystem } from "../system/types.js";

export { StatefulIcon } from "../compiled/stateful-icon.js";
export * from "./compiled-least.js";

export const createIconSystem: CreateIconSystem = (options) =>
  createClientSystem(options, compiledSteps);
