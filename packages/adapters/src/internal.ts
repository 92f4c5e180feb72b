// Shared between Iconlayer's own packages, which are released together. Not public API.
export { readDrawing } from "./read-drawing.js";
export { callComponent } from "./call-component.js";
export { readElement } from "./read-element.js";
