"use client";

export { IconProvider } from "../theme/icon-provider.js";
export { Icon } from "./icon.js";
