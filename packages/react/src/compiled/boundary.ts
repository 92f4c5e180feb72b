"use client";

// Apart from the full runtime's boundary, because a framework bundles all that a boundary exports.
export { SystemProvider } from "../system/system-provider.js";
export { IconProvider } from "../theme/icon-provider.js";
export { StatefulIcon as Icon } from "./stateful-icon.js";
export { SystemIcon } from "./system-icon.js";
