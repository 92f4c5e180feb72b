import * as root from "../../src/entries/index.js";
import * as lite from "../../src/entries/lite.js";
import * as staticEntry from "../../src/entries/static.js";

export const CLIENT_ENTRIES = [
  ["root", root],
  ["lite", lite],
];
export const ENTRIES = [...CLIENT_ENTRIES, ["static", staticEntry]];
