import type { Settings, Style } from "./settings.js";

/** Adds to an element's inline style, beneath what the user has put there. */
export function addStyle(attributes: Settings, style: Style): void {
  attributes.style = { ...style, ...attributes.style };
}
