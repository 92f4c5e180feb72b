// compiled-deriving.ts under the `react-server` condition. The whole runtime is little larger.
export { Icon } from "./index.server.js";
