// The rules without ESLint, for `iconlayer audit`, which is released with them. Not public API.
export { FileFacts } from "./facts/file-facts.js";
export { elementTaking, rendersIconData } from "./facts/find-direct-renders.js";
export { ProjectFacts } from "./facts/project-facts.js";
export { MAY_RENDER, renderedBy } from "./facts/string-renders.js";
export { areKnown, sourceOf, stringsIn } from "./facts/values.js";
export { isNewOrigin } from "./first-release.js";
export { parseFailure } from "./parse-failure.js";
export { CHECKS } from "./rules/index.js";
export { namesAskedIn } from "./rules/system-names.js";
export type { System } from "./system/read-system.js";
