"use client";

// What the Server Components of the root entry render.
export { SystemProvider } from "../system/system-provider.js";
export { IconProvider } from "../theme/icon-provider.js";
export { Icon } from "./icon.js";
export { SystemIcon } from "./system-icon.js";
