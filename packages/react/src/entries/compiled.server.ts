// compiled.ts under the `react-server` condition. Glyphs are data, so there is nothing to read here.
export { iconWeights } from "@iconlayer/core";
export { Icon, IconProvider } from "../compiled/client.js";
export { createIconSystem } from "../compiled/create-server-system.js";
export { defineIcon } from "../read/define-icon.js";
export type * from "./public-types.js";
export { useIconTheme } from "../server/use-icon-theme.js";
