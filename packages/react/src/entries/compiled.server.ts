// compiled.ts under the `react-server` condition, with the same exports.
export * from "./index.server.js";
export { Icon as StatefulIcon } from "./index.server.js";
