export type { StatesOf } from "./placements.js";
export { positionOf } from "./position-of.js";
export { slotsOf, type Component } from "./prop-uses.js";
export { RenderTree } from "./render-tree.js";
export { lastName, unitOf } from "./units.js";
