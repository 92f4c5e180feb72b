"use client";

// What Server Components render: the only client boundary of the root entry.
export { IconProvider } from "../theme/icon-provider.js";
export { Icon } from "../components/icon.js";
export { SystemIcon } from "../system/system-icon.js";
export { SystemProvider } from "../system/system-provider.js";
