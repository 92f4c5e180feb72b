import { isExhaustive, seededSample } from "@iconlayer/test-kit";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BUNDLER_ROUTES } from "./programs/bundler-routes.js";
import { CARGO, carry, DIRECT } from "./programs/cargo.js";
import { deliver, DELIVERIES, READINGS } from "./programs/element-readers.js";
import { MODULE_ROUTES } from "./programs/module-routes.js";
import { SYNTAX_ROUTES } from "./programs/syntax-routes.js";
import { WHOLE_PROGRAMS } from "./programs/whole-programs.js";
import { buildProgram, drawProgram, writeProgram } from "./support/draw-program.js";
import { phosphor } from "./support/drawings.js";

/** All pairs take several minutes, so they are for a change to the analysis: `PAIRS=all`. */
const some = (items, count) =>
  process.env.PAIRS === "all" ? items : seededSample(items, isExhaustive ? count * 5 : count);
const pairs = (firsts, seconds) => firsts.flatMap((a) => seconds.map((b) => [a, b]));

async function expectMarkup(program, expected) {
  expect(expected).toMatch(/<svg[^>]*><\w/);
  const drawn = await drawProgram(program).catch((error) => {
    if (!program.mayRefuse) throw error;
    expect(error.message).toContain("[iconlayer]");
    expect(error.message).toContain(program.mayRefuse);
    return expected;
  });
  expect(drawn).toBe(expected);
}

const expectSame = async (program) => expectMarkup(program, await drawProgram(program, false));

const plainly = new Map();

/** A route only passes its value on, so the markup is that of the program without it. */
async function expectToArrive(route, kind) {
  if (!plainly.has(kind)) plainly.set(kind, await drawProgram(carry(DIRECT, CARGO[kind]), false));
  await expectMarkup(carry(route, CARGO[kind]), plainly.get(kind));
}

/** An element that is taken apart, and a library's provider under another name, keep everything. */
const FOLLOWED = Object.keys(CARGO).filter((kind) => !/element|library's provider/.test(kind));

test.each(FOLLOWED)("the compiler prunes a program that is given %s", async (kind) => {
  const program = carry(DIRECT, CARGO[kind]);
  const code = readFileSync(await buildProgram(writeProgram(program), program, {}), "utf8");
  // Or else the tests below would pass because everything is kept.
  for (const name of ["Bell", "Heart"]) expect(code.includes(phosphor(name, "thin"))).toBe(false);
});

describe.each([
  ["the language", SYNTAX_ROUTES, 40],
  ["modules", MODULE_ROUTES, 15],
  ["a bundler", BUNDLER_ROUTES, 10],
])("a value that travels by %s", (_, routes, count) => {
  for (const [route, kind] of some(pairs(routes, Object.keys(CARGO)), count)) {
    test(`${kind}: ${route.name}`, () => expectToArrive(route, kind));
  }
});

describe("an element that is taken apart", () => {
  for (const [delivery, reading] of some(pairs(DELIVERIES, READINGS), 12)) {
    const code = `${deliver(delivery, reading)} export default Reading;`;
    test(code, () => expectSame({ files: { "app.tsx": code } }));
  }
});

describe("a whole program", () => {
  for (const program of some(WHOLE_PROGRAMS, 15)) test(program.name, () => expectSame(program));
});
