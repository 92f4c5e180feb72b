// The part of compiled.ts that most apps need. Not public API.
export { iconWeights } from "@iconlayer/core";
export { Icon } from "../compiled/icon.js";
export { defineIcon } from "../read/define-icon.js";
export { IconProvider } from "../theme/icon-provider.js";
export { useIconTheme } from "../theme/use-icon-theme.js";
export type * from "./public-types.js";
