// Shared by the compiler and the command line, which are released with it. Not public API.
export * from "./cache/index.js";
export * from "./files/index.js";
export * from "./values/index.js";
export * from "./libraries/index.js";
export * from "./project/index.js";
export * from "./references/index.js";
export * from "./syntax/index.js";
