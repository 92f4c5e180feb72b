// Shared between Iconlayer's own packages, which are released together. Not public API.
export { Compiler } from "./compiler.js";
export { createReport, type Report } from "./output/create-report.js";
export { because, Demand } from "./plan/demand.js";
export { Plan } from "./plan/plan.js";
export { pruneGlyph } from "./plan/prune-glyph.js";
export { shippedGlyph } from "./plan/shipped-glyph.js";
