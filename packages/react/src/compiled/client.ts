"use client";

// A boundary of its own, because a framework bundles all that a boundary exports.
export { IconProvider } from "../theme/icon-provider.js";
export { SystemProvider } from "../system/system-provider.js";
export { Icon } from "./icon.js";
export { SystemIcon } from "./system-icon.js";
