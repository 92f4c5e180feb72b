import { expect, test } from "vitest";
import { groupBy } from "../group-by.js";
import { findPicture, PICTURES } from "./everyday-pictures.js";
import { readName } from "./read-name.js";

test("no name stands for two pictures", () => {
  const listed = PICTURES.flatMap((picture) => picture.names.map((name) => ({ name, picture })));
  const twice = [...groupBy(listed, ({ name }) => readName(name).spelling).values()].filter(
    (group) => new Set(group.map(({ picture }) => picture)).size > 1,
  );
  expect(twice.map(([{ name }]) => name)).toEqual([]);
});

test("a name is found in other words, but not with another number", () => {
  expect(findPicture("check-circle").picture).toBe(findPicture("circle-check").picture);
  expect(findPicture("settings-2").picture).not.toBe(findPicture("settings").picture);
});

test.each([
  ["FileMagnifyingGlass", "document-search", true],
  ["cloud-arrow-down", "cloud-download", true],
  ["eye-slash", "eye-off", true],
  ["home-01", "house-simple", true],
  ["arrow-up-down", "arrow-down-up", false],
  ["arrow-down-a-z", "arrow-down-z-a", false],
  ["circle-slash", "circle-off", false],
  ["heading-1", "heading-2", false],
])("%s and %s say the same: %s", (first, second, isSame) => {
  expect(readName(first).key === readName(second).key).toBe(isSame);
});

test.each([
  ["brand-github", "github"],
  ["google-chrome-logo", "chrome"],
  ["x-twitter", "x"],
  ["apple", undefined],
])("%s is the logo of %s", (name, brand) => {
  expect(readName(name).logo).toBe(brand);
});
