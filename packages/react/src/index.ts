export { iconWeights } from "@iconlayer/core";
export { defineIcon } from "./define-icon.js";
export { IconProvider } from "./icon-provider.js";
export { Icon } from "./icon.js";
export type * from "./public-types.js";
export { createIconSystem } from "./system/create-icon-system.js";
export { useIconTheme } from "./use-icon-theme.js";
