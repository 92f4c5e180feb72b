// The optional parts of the runtime, and nothing else. In a production build the compiler rewrites
// this file, so that each part which the app cannot need is `undefined`. Any subset must work.
export { pickDrawing as derivation } from "@iconlayer/core/internal";
export { drawAtOpticalSize as opticalSizes } from "@iconlayer/core/internal";
export { withSecondaryFill as secondaryFill } from "@iconlayer/core/internal";
export { withStrokes as strokes } from "@iconlayer/core/internal";
export { drawDeferred as deferred } from "./draw/draw-deferred.js";
export { drawStates as states } from "./draw/draw-states.js";
export { drawTurns as turns } from "./draw/draw-turns.js";
export { marks } from "./draw/marks/draw-marks.js";
export { reuseElement as reuse } from "./draw/reuse-element.js";
export { scopeDrawing as ids } from "./draw/scope-drawing.js";
export { identify } from "./icon/identify.js";
export { reader } from "./read/reader.js";
export { readerWith as adapters } from "./read/reader-with.js";
export { names } from "./theme/names.js";
