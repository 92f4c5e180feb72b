import { expect, test } from "vitest";
import type { Attributes } from "../../glyph.js";
import { boxAround, lengthAlong } from "./geometry.js";
import { shapeToPath } from "./shape-to-path.js";
import { tracePath } from "./trace-path.js";

test.each<[string, Attributes, number[], number]>([
  ["circle", { cx: "12", cy: "12", r: "9" }, [3, 3, 21, 21], 18 * Math.PI],
  ["ellipse", { rx: 10, ry: 6 }, [-10, -6, 10, 6], 51.05],
  ["rect", { x: "3", y: "4", width: "18", height: "10" }, [3, 4, 21, 14], 56],
  ["rect", { width: 20, height: 10, ry: 2 }, [0, 0, 20, 10], 44 + 4 * Math.PI],
  ["rect", { width: 10, height: 10, rx: 99 }, [0, 0, 10, 10], 10 * Math.PI],
  ["line", { x2: 3, y2: "4" }, [0, 0, 3, 4], 5],
  ["polyline", { points: "0,0 3,0 3,4" }, [0, 0, 3, 4], 7],
  ["polygon", { points: "0,0 3,0 3,4" }, [0, 0, 3, 4], 12],
])("a %s with %o keeps its extent and its length", (tag, attributes, box, length) => {
  const { points } = tracePath(shapeToPath(tag, attributes)!, 0.05)[0]!;
  expect(Object.values(boxAround(points))).toEqual(box.map((side) => expect.closeTo(side, 2)));
  expect(lengthAlong(points)).toBeCloseTo(length, 1);
});

test("a group is not a shape", () => {
  expect(shapeToPath("g", {})).toBeUndefined();
});
