export { lastName, unitOf } from "./units.js";
export { RenderTree } from "./render-tree.js";
export type { StatesOf } from "./placements.js";
