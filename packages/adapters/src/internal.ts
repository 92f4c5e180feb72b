// Shared between Iconlayer's own packages, which are released together. Not public API.
export { callComponent } from "./call-component.js";
export { readDrawing } from "./read-drawing.js";
export { readElement } from "./read-element.js";
