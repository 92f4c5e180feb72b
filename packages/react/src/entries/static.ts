export { iconWeights } from "@iconlayer/core";
export { defineIcon } from "../read/define-icon.js";
export type * from "./public-types.js";
export { Icon } from "../components/static-icon.js";
export { createIconSystem } from "../system/create-static-icon-system.js";
