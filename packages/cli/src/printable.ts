import { stripVTControlCharacters } from "node:util";

/** Source text and file names reach the terminal in messages, and must not steer it. */
export const printable = (text: string): string =>
  stripVTControlCharacters(text).replace(/\p{Cc}+/gu, " ");
