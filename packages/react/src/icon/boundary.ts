"use client";

// What the Server Components of the root entry render.
export { IconProvider } from "../theme/icon-provider.js";
export { Icon } from "./icon.js";
