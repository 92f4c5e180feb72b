// compiled-open.ts for an `Icon` that must also derive weights. Not public API.
export { DerivingIcon as Icon } from "../compiled/deriving-icon.js";
