// What @iconlayer/compiler imports in place of the root entry, where it has proved that every icon is
// a finished glyph. It has the same exports, without the adapters and derivation. Not public API.
export { iconWeights } from "@iconlayer/core";
export { createIconSystem } from "../compiled/create-icon-system.js";
export { Icon } from "../compiled/icon.js";
export { defineIcon } from "../read/define-icon.js";
export { IconProvider } from "../theme/icon-provider.js";
export type * from "./public-types.js";
export { useIconTheme } from "../theme/use-icon-theme.js";
