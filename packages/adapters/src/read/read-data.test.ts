import { expect, test } from "vitest";
import { readData } from "./read-data.js";

test("the first of a Font Awesome duotone's paths is the pale one", () => {
  const { regular } = readData({ iconName: "dot", icon: [4, 8, [], "f0", ["M1", "M2"]] }).weights;
  expect(regular[1].viewBox).toBe("0 0 4 8");
  expect(regular.slice(2)).toEqual([
    ["path", { d: "M1", opacity: 0.4 }],
    ["path", { d: "M2" }],
  ]);
});

test.each([
  ["nothing", null],
  ["text", "heart"],
  ["Font Awesome's lookup by name", ["fas", "heart"]],
  ["an empty list", []],
  ["shapes with no paint", [["path", { d: "M1" }]]],
  ["shapes with a hole", [["path", { stroke: "red" }], null]],
  ["a definition with no path", { iconName: "dot", icon: [] }],
  ["Iconify's data", { body: "<path/>" }],
])("%s is no icon", (_, value) => {
  expect(readData(value)).toBeUndefined();
});
