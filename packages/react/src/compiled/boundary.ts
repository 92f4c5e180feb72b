"use client";

// A framework sends the browser all that a boundary exports, and every boundary that an entry
// imports. So each compiled runtime has its own of both.
export { SystemProvider } from "../system/system-provider.js";
export { StatefulIcon } from "./stateful-icon.js";
export { SystemIcon } from "./system-icon.js";
