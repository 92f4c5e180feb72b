export { launchBrowser, launchOptions } from "./browser.js";
export { bundle, gzipSize } from "./bundle.js";
export { countDifferentPixels, cropPng, readPng } from "./pixels.js";
export { serve } from "./serve.js";
export { isExhaustive, sample, seededSample } from "./sample.js";
export { userEnv } from "./user-env.js";
