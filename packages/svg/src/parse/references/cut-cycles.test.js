import { expect, test } from "vitest";
import { fixtures, shapesOf } from "../../../test/support/files.js";
import { hasCycle } from "../../../test/support/has-cycle.js";
import { parseSvg } from "../../index.ts";

test.each(fixtures("cycles"))("%s has no cycle as a glyph", (_, file) => {
  expect(hasCycle(parseSvg(file).weights.regular)).toBe(false);
});

test("only the reference that closes the cycle is cut, and it is reported", () => {
  const drops = [];
  const body = '<use href="#a"/><g id="a"><path/><use href="#a"/></g>';
  expect(shapesOf(body, { onDrop: (drop) => drops.push(drop) })).toEqual([
    ["use", { href: "#§a" }],
    ["g", { id: "§a" }, ["path", {}], ["use", {}]],
  ]);
  expect(drops).toEqual([{ kind: "attribute", name: "href (a cycle)" }]);
});

test("a rule that closes a cycle is overridden", () => {
  const [mask] = shapesOf('<style>mask>g{mask:url(#a)}</style><mask id="a"><g/></mask>');
  expect(mask[2][1].style).toEqual({ mask: "unset" });
});

test.each([
  [
    "one shape used twice",
    '<path id="a"/><g id="b"><use href="#a"/><use href="#a"/></g><use href="#b"/>',
  ],
  ["a mask inside what it masks", '<g mask="url(#a)"><mask id="a"><path/></mask></g>'],
  ["an animation that names its parent", '<path id="a"><set href="#a" attributeName="x"/></path>'],
])("%s is no cycle", (_, body) => {
  expect(() => shapesOf(body, { onDrop: expect.unreachable })).not.toThrow();
});
