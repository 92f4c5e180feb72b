import { isExhaustive } from "../sample.js";
import type { Engine } from "./driver.js";

export { VIEWPORT, type Engine } from "./driver.js";
export { openPage, type Page } from "./open-page.js";

/** The engines of this run: `npm test` has Chromium, and `npm run test:all` the others. */
export const ENGINES: Engine[] = isExhaustive ? ["firefox", "webkit"] : ["chromium"];
