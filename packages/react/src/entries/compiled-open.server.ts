// compiled-open.ts under the `react-server` condition, with the same exports.
export { Icon, Icon as DerivingIcon, Icon as StatefulIcon } from "./index.server.js";
