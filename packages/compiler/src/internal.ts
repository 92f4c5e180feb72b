// Shared between Iconlayer's own packages, which are released together. Not public API.
export type { BuildPlan } from "./decide/build-plan.js";
export { createReport, type Report } from "./decide/create-report.js";
export { shippedGlyph } from "./decide/shipped-glyph.js";
export { Compiler } from "./hosts/compiler.js";
export { planBuild } from "./plan-build.js";
