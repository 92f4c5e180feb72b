import { countDifferentPixels, isExhaustive } from "@iconlayer/test-kit";
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { BUNDLERS } from "./support/bundlers.js";
import { ADAPTER_MARKS, pathOf, phosphor } from "./support/drawings.js";
import { show } from "./support/show.js";
import { copyFixture } from "@iconlayer/test-kit/project";

const roots = {};
const uncompiled = {};

beforeAll(async () => {
  for (const fixture of ["compiled", "awkward", "dashboard"]) roots[fixture] = copyFixture(fixture);
  // Added here, where no editor or git setting can undo them.
  const main = join(roots.awkward, "src/main.tsx");
  writeFileSync(main, `\uFEFF${readFileSync(main, "utf8").replace(/\r?\n/g, "\r\n")}`);
  for (const root of Object.values(roots))
    await BUNDLERS.esbuild(root, join(root, "out/plain"), false);
});

async function expectSamePage(fixture, outDir) {
  const expected = (uncompiled[fixture] ??= await show(join(roots[fixture], "out/plain")));
  const actual = await show(outDir);
  expect(expected.html.match(/<svg/g).length).toBeGreaterThan(15);
  expect(actual.messages).toEqual([]);
  expect(actual.html).toBe(expected.html);
  expect(countDifferentPixels(actual.pixels, expected.pixels)).toBe(0);
}

const readChunks = (outDir) =>
  Object.fromEntries(
    readdirSync(outDir)
      .filter((name) => name.endsWith(".js"))
      .map((name) => [name, readFileSync(join(outDir, name), "utf8")]),
  );

/** The others take a minute each over the fixture that loads whole libraries. */
const QUICK = ["vite", "esbuild"];
const NAMES = isExhaustive ? Object.keys(BUNDLERS).filter((name) => !QUICK.includes(name)) : QUICK;

describe.each(NAMES)("%s", (name) => {
  const out = (fixture) => join(roots[fixture], "out", name.replace(/\W/g, ""));

  test("draws awkward code as an uncompiled build does", async () => {
    await BUNDLERS[name](roots.awkward, out("awkward"));
    await expectSamePage("awkward", out("awkward"));
    const code = Object.values(readChunks(out("awkward"))).join();
    expect(code).toContain(phosphor("Horse", "thin"));
    expect(code).not.toContain(phosphor("Horse", "bold"));
  });

  test("draws an app that hands icons around the same, with each drawing once", async () => {
    await BUNDLERS[name](roots.dashboard, out("dashboard"));
    await expectSamePage("dashboard", out("dashboard"));

    const code = Object.values(readChunks(out("dashboard"))).join();
    const count = (text) => code.split(text).length - 1;
    expect(count("^tabler-icon")).toBe(0);
    const lucide = ["House", "Mail", "Bell"].map((icon) => pathOf("lucide-react", icon, "regular"));
    expect(lucide.map(count)).toEqual([1, 1, 1]);
    const weights = ["regular", "bold", "fill", "thin", "duotone"];
    expect(weights.map((weight) => count(phosphor("Gear", weight)))).toEqual([1, 1, 0, 0, 0]);
  });

  test("draws a fully compiled app the same, from only what it needs", async () => {
    await BUNDLERS[name](roots.compiled, out("compiled"));
    await expectSamePage("compiled", out("compiled"));

    const chunks = readChunks(out("compiled"));
    const code = Object.values(chunks).join();
    const count = (text) => code.split(text).length - 1;
    const plain = Object.values(readChunks(join(roots.compiled, "out/plain"))).join();
    expect(ADAPTER_MARKS.filter((mark) => plain.includes(mark))).toEqual(ADAPTER_MARKS);
    expect(ADAPTER_MARKS.filter(count)).toEqual([]);
    expect(code).not.toMatch(/pruned: ?\[/);

    const weights = ["regular", "fill", "thin", "light", "bold", "duotone"];
    expect(weights.map((weight) => count(phosphor("Heart", weight)))).toEqual([1, 1, 0, 0, 0, 0]);
    // Once by itself, and once in the glyph that defineIcon makes of it.
    expect(count(pathOf("lucide-react", "Undo", "regular"))).toBe(2);
    expect(count(phosphor("Anchor", "regular"))).toBe(1);
    expect(chunks["main.js"]).not.toContain(phosphor("Anchor", "regular"));
  });

  test("maps the output to the line and column of the source", () => {
    const source = readFileSync(join(roots.compiled, "src/main.tsx"), "utf8").split("\n");
    const line = source.findIndex((text) => text.includes('"located"'));
    const output = readChunks(out("compiled"))["main.js"].split("\n");
    const found = [];
    eachMapping(new TraceMap(readFileSync(join(out("compiled"), "main.js.map"), "utf8")), (at) => {
      if (!output[at.generatedLine - 1].startsWith("located", at.generatedColumn + 1)) return;
      found.push([at.source.endsWith("main.tsx"), at.originalLine, at.originalColumn]);
    });
    expect(found).toContainEqual([true, line + 1, source[line].indexOf('"located"')]);
  });
});
