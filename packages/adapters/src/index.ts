export type { Adapter, IconElement } from "./adapter.js";
export type { IconData } from "./read/read-data.js";
