export { findImportUses, findUses, type Use } from "./find-uses.js";
export { type Consumer, Flow, type Invocation } from "./flow.js";
export { ANY_KEY, type Key, type Path } from "./keys.js";
export { isLayerSpecifier, Origins, type Origin } from "./origins.js";
export { isUnset, type Entry, type Value } from "./value.js";
export { isFunction, returnsOf, type FunctionNode } from "./functions.js";
export {
  componentOf,
  elementMadeBy,
  functionOf,
  reactCall,
  WRAPS_FUNCTION,
} from "./react-calls.js";
export type { ValueFinder } from "./find-values.js";
export { Tracer, type Arrivals } from "./tracer.js";
