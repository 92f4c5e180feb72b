export { findImportUses, findUses, type Use } from "./find-uses.js";
export { type Consumer, Flow } from "./flow.js";
export { ANY_KEY, type Key, type Path } from "./keys.js";
export { isLayerSpecifier, Origins, type Origin } from "./origins.js";
export { isUnset, type Value } from "./value.js";
