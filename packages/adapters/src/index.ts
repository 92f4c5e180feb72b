export type { Adapter, IconElement } from "./adapter.js";
