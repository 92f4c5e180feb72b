import { readFileSync } from "node:fs";

/**
 * @typedef {object} Vocabulary
 * @property {Record<string, { title: string, from: string }>} libraries
 * @property {Record<string, string[]>} icons Each name's export, in the order of `libraries`.
 * @property {string[]} directional
 */

/** @returns {Vocabulary} */
export function readVocabulary() {
  return JSON.parse(readFileSync(new URL("../src/kit/vocabulary.json", import.meta.url), "utf8"));
}
