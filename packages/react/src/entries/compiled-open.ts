// What @iconlayer/compiler imports for an `Icon` that may be given the app's own components, but no
// library icon that was not compiled. Not public API.
export { Icon } from "../compiled/open-icon.js";
export { StatefulIcon } from "../compiled/stateful-open-icon.js";
