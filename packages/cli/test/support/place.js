import { expect } from "vitest";
import { placeFiles } from "../../src/sources/naming/place-files.js";
import { Vocabulary } from "../../src/sources/styles.js";

/** Each file's icon and weight, such as `{ "bold/add": "add bold" }`. */
export function place(paths, styles = {}) {
  const files = paths.map((path) => ({ path: `${path}.svg`, content: path }));
  const placed = placeFiles(files, new Vocabulary(new Map(Object.entries(styles))), "My Root");
  return Object.fromEntries(placed.map((it) => [it.path.slice(0, -4), `${it.name} ${it.weight}`]));
}

export const expectPlaces = (expected, styles) =>
  expect(place(Object.keys(expected), styles)).toEqual(expected);
