export { findImportUses, findUses, type Use } from "./find-uses.js";
export { type Consumer, Flow } from "./flow.js";
export { ANY_KEY, type Key, type Path } from "./keys.js";
export { isLayerSpecifier, Origins, type Origin } from "./origins.js";
export { isUnset, type Value } from "./value.js";
export { functionOf } from "./follow-uses.js";
export { isFunction } from "./functions.js";
export { elementMadeBy, reactCall } from "./react-calls.js";
export { Tracer, type Arrivals } from "./tracer.js";
