export { iconWeights } from "@iconlayer/core";
export { defineIcon } from "../read/define-icon.js";
export { IconProvider } from "../theme/icon-provider.js";
export { Icon } from "../components/icon.js";
export type * from "./public-types.js";
export { createIconSystem } from "../system/create-icon-system.js";
export { useIconTheme } from "../theme/use-icon-theme.js";
