// Shared between Iconlayer's own packages, which are released together. Not public API.
export type { BuiltInAdapter } from "./adapter.js";
export { CONTEXT_STAND_IN, onlySpreadsContext } from "./libraries/iconoir.js";
export { LIBRARIES } from "./libraries/index.js";
export type { IconModule, Library, StyleName, Styles } from "./library.js";
export type { Markup, MarkupCase } from "./markup.js";
export type { CommonNames, TagSource } from "./naming.js";
export { callComponent, READING_PROPS } from "./read/call-component.js";
export { nameOfIcon } from "./read/name-of-icon.js";
export { plainSvg } from "./read/plain-svg.js";
export { readData } from "./read/read-data.js";
export { readDrawing } from "./read/read-drawing.js";
export { readElement, withBuiltIns } from "./read/read-element.js";
export { readWith } from "./read/read-with.js";
export { toDuotone } from "./read/to-duotone.js";
export { findDispatcher, withHooks, type Hooks } from "./read/with-hooks.js";
