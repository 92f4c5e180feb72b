"use client";

// A framework sends the browser all that a boundary exports, so `/lite` has one of its own.
export { IconProvider } from "../theme/icon-provider.js";
export { Icon } from "./lite-icon.js";
