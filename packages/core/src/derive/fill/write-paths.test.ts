import { expect, test } from "vitest";
import { BOX, bodyOf } from "../fixtures/drawings.js";
import { tracePath } from "../path/trace-path.js";
import { cutDetails } from "./cut-details.js";
import { bodyPath, linePath } from "./write-paths.js";

function write(d: string) {
  const body = bodyOf(d);
  const lines = cutDetails(body).map((line) => linePath(body, line));
  return { body: tracePath(bodyPath(body), 1).map((subpath) => subpath.d), lines };
}

test("a closed rim that nothing cuts is written as the icon has it", () => {
  const { body, lines } = write(`${BOX}M8 12h8`);
  expect(body).toEqual([BOX, expect.stringContaining("l8 0a1")]);
  expect(lines).toEqual([BOX, ""]);
});

test("a parted rim is written again, with a piece of the body under each part", () => {
  const { body, lines } = write(`${BOX}M3 12h18`);
  expect(body).toHaveLength(2);
  expect(lines[0]).toBe("M3 3l18 0l0 7M21 14l0 7l-18 0l0 -7M3 10l0 -7");
});
