import { readdirSync, readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { parseSvg, SvgError, toSvg } from "./index.ts";
import { svg } from "../test/support/files.js";
import { hasCycle } from "../test/support/has-cycle.js";
import { unsafeFiles } from "../test/support/unsafe-files.js";

vi.setConfig({ testTimeout: 300_000 });
const seed = Number(process.env.FUZZ_SEED ?? 20_240);
const numRuns = Number(process.env.FUZZ_RUNS ?? 4000);

const oneOf = (...values) => fc.constantFrom(...values);
const number = fc.integer({ min: -99, max: 99 }).map((value) => `${value / 4}`);
const id = oneOf("a", "b", "abc").map((name) => `\x01${name}`);
const paint = fc.oneof(
  oneOf("red", "#abc", "none", "currentColor"),
  id.map((name) => `url(#${name})`),
);
const text = fc.string({ unit: oneOf(..."a <>&\"'];\n\t\ré😀"), minLength: 1 });
const attributes = fc.record(
  {
    id,
    fill: paint,
    stroke: paint,
    strokeWidth: number,
    x: number,
    href: id.map((name) => `#${name}`),
    clipPath: id.map((name) => `url(#${name})`),
    begin: id.map((name) => `0s;${name}.end+0.2s`),
    "aria-label": text.map((value) => `a${value.replace(/\s/g, "")}`),
    style: fc.record({ maskType: oneOf("alpha"), transformOrigin: oneOf("1px 2px") }),
  },
  { requiredKeys: [], noNullPrototype: true },
);
const { element } = fc.letrec((tie) => ({
  element: fc.oneof(
    { maxDepth: 4 },
    fc.tuple(oneOf("path", "rect", "use", "stop", "animate"), attributes),
    fc.tuple(oneOf("tspan", "textPath"), attributes, text),
    fc
      .tuple(
        oneOf("g", "defs", "clipPath", "symbol"),
        attributes,
        fc.array(tie("element"), { maxLength: 3 }),
      )
      .map(([tag, own, children]) => [tag, own, ...children]),
  ),
}));
const glyphs = fc.array(element, { maxLength: 4 }).map((shapes) => ({
  iconlayer: 1,
  weights: { regular: ["svg", { viewBox: "0 0 24 24", fill: "#000", stroke: "none" }, ...shapes] },
}));

const cyclic = glyphs.filter(({ weights }) => hasCycle(weights.regular));
const acyclic = glyphs.filter(({ weights }) => !hasCycle(weights.regular));

const write = (glyph) => toSvg(glyph, { idPrefix: "P" });
/** Each trip puts the prefix in front of the names once more. */
const withoutPrefix = (glyph) =>
  JSON.parse(JSON.stringify(glyph).replaceAll("\\u0001P", "\\u0001"));
const trip = (glyph, color) => withoutPrefix(parseSvg(write(glyph), { color }));

test("parseSvg gives back the glyph that toSvg wrote", () => {
  fc.assert(
    fc.property(acyclic, (glyph) => void expect(trip(glyph, "keep")).toEqual(glyph)),
    { seed, numRuns: 500 },
  );
});

test("no cycle of references is left in a glyph", () => {
  fc.assert(
    fc.property(cyclic, oneOf("auto", "keep"), (glyph, color) => {
      expect(hasCycle(trip(glyph, color).weights.regular)).toBe(false);
    }),
    { seed, numRuns: 500 },
  );
});

test("recolouring twice is recolouring once", () => {
  fc.assert(
    fc.property(glyphs, oneOf("auto", "current"), (glyph, color) => {
      const once = trip(glyph, color);
      expect(trip(once, color)).toEqual(once);
    }),
    { seed, numRuns: 300 },
  );
});

test("the way that a file is saved does not change its glyph", () => {
  const savings = [
    (file) => Buffer.from(`\ufeff${file}`, "utf16le"),
    (file) => file.replaceAll("\n", "\r\n"),
    (file) => file.replace(/<(\/?)/g, "<$1svg:"),
    (file) => file.replaceAll("<", "<!-- <g> --><"),
    (file) => file.replaceAll(" href=", " xlink:href="),
    (file) => `<!DOCTYPE svg [<!ENTITY r "red">]>${file.replaceAll("red", "&r;")}`,
    (file) => file.replace(/[é😀]/gu, (character) => `&#${character.codePointAt(0)};`),
  ];
  fc.assert(
    fc.property(glyphs.map(write), oneOf(...savings), (file, save) => {
      expect(parseSvg(save(file))).toEqual(parseSvg(file));
    }),
    { seed, numRuns: 500 },
  );
});

const folder = new URL("../test/fixtures/editors/", import.meta.url);
const samples = [
  ...readdirSync(folder).map((name) => readFileSync(new URL(name, folder), "latin1")),
  ...Object.values(unsafeFiles("/outside")).map(([body]) => svg(body)),
  svg(
    `<style>@media all{g>.a,#b{fill:url("#b")!important}}@keyframes k{50%{opacity:.2}}</style><g class="a"/>`,
  ),
];
const PIECES = [
  ..."<>&\"'/\\{}()[];:#@!=% \0\x01\xff",
  ..."<!-- --> <![CDATA[ ]]> /* */ url( &#1; &lt; <g> </g> <style> constructor __proto__".split(
    " ",
  ),
];
const edit = fc.tuple(
  fc.nat(),
  fc.nat(12),
  fc.oneof(oneOf("", ...PIECES), fc.nat()),
  oneOf(1, 1, 1, 2, 300),
);

/** Replaces a stretch with a piece of syntax or with another stretch, perhaps many times over. */
const mutate = (file, [at, length, piece, count]) => {
  const start = at % (file.length + 1);
  const added = typeof piece === "string" ? piece : file.substr(piece % file.length, 30);
  return file.slice(0, start) + added.repeat(count) + file.slice(start + (length > 6 ? 0 : length));
};

function expectSafe([tag, { style, ...own }, ...children]) {
  expect(tag).not.toMatch(/^(script|foreignObject|a|iframe)$|:/i);
  const css = tag === "style" ? children : [];
  for (const value of [...Object.values({ ...own, ...style, href: "" }), ...css]) {
    expect(value.replaceAll("url(#\x01", "")).not.toMatch(/url\(|image-set\(|\\/i);
  }
  expect(css.join()).not.toMatch(/[<&]|[{}]@import|^@import/);
  expect(Object.keys(own).filter((name) => /^on/i.test(name))).toEqual([]);
  expect(own.href?.replace("\x01", "§") ?? "#§").toMatch(/^(#§|data:)/);
  children.filter(Array.isArray).forEach(expectSafe);
}

test("a damaged file gives a safe glyph or an SvgError, and never hangs", () => {
  const outcomes = { glyph: 0, error: 0 };
  const check = (sample, edits, color) => {
    const bytes = Buffer.from(edits.reduce(mutate, sample), "latin1");
    let glyph;
    try {
      glyph = parseSvg(bytes, { color });
    } catch (error) {
      if (!(error instanceof SvgError && error.line > 0 && error.column > 0)) throw error;
      return void outcomes.error++;
    }
    outcomes.glyph++;
    expectSafe(glyph.weights.regular);
    expect(JSON.parse(JSON.stringify(glyph))).toStrictEqual(glyph);
    expectSafe(parseSvg(toSvg(glyph)).weights.regular);
  };
  const property = fc.property(
    oneOf(...samples),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    oneOf("auto", "keep", "current"),
    check,
  );
  // A test's own timeout cannot stop a loop, and this can.
  runInNewContext(
    "run()",
    { run: () => fc.assert(property, { seed, numRuns }) },
    { timeout: 280_000 },
  );
  expect(Math.min(outcomes.glyph, outcomes.error)).toBeGreaterThan(numRuns / 20);
});
