import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseSvg } from "./index.ts";
import { drawingOf, NS, shapesOf, svg } from "../test/support/files.js";

describe("encodings", () => {
  const file = svg("<text>é</text>");
  const declared = (name, text = file) => `<?xml version="1.0" encoding='${name}'?>\n${text}`;
  const utf16 = (text) => Buffer.from(text, "utf16le");

  test.each([
    ["UTF-8", Buffer.from(file)],
    ["an ArrayBuffer", new TextEncoder().encode(file).buffer],
    ["a view into a larger buffer", Buffer.from(`xx${file}xx`).subarray(2, -2)],
    ["text with a byte-order mark", `\ufeff${file}`],
    ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${file}`)],
    ["a mark against a declaration", Buffer.from(`\ufeff${declared("ISO-8859-1")}`)],
    ["UTF-16LE", utf16(`\ufeff${declared("UTF-16")}`)],
    ["UTF-16BE", utf16(`\ufeff${file}`).swap16()],
    ["UTF-16LE with no mark", utf16(file)],
    ["UTF-16BE with no mark", utf16(file).swap16()],
    ["UTF-8 that claims to be UTF-16", Buffer.from(declared("utf-16"))],
    ["Latin-1", Buffer.from(declared("ISO-8859-1"), "latin1")],
    ["text that was decoded already", declared("ISO-8859-1")],
  ])("%s", (_, input) => expect(parseSvg(input)).toEqual(parseSvg(file)));

  test.each([
    ["Shift_JIS", "\x93\xfa", "日"],
    ["windows-1251", "\xdf", "Я"],
  ])("%s", (name, bytes, text) => {
    const input = Buffer.from(declared(name, svg(`<text>${bytes}</text>`)), "latin1");
    expect(drawingOf(input)[2][2]).toBe(text);
  });
});

describe("XML", () => {
  const plain = drawingOf(`<svg ${NS}><use href="#a"/></svg>`);

  test.each([
    ["no xmlns", `<svg><use href="#a"/></svg>`],
    ["an undeclared xlink prefix", `<svg><use xlink:href="#a"/></svg>`],
    [
      "another prefix for xlink",
      `<svg xmlns:l="http://www.w3.org/1999/xlink"><use l:href="#a"/></svg>`,
    ],
    [
      "another prefix for SVG",
      `<ns0:svg ${NS.replace("=", ":ns0=")}><ns0:use href="#a"/></ns0:svg>`,
    ],
    ["spaces and single quotes", `\n <svg\n><use href = '#a' ></use\n></svg >\n`],
    [
      "comments and instructions",
      `<?a b?><!-- <g> --><svg><!-- > --><?c <?><use href="#a"/></svg><!---->`,
    ],
    ["a DOCTYPE with no subset", `<!DOCTYPE svg PUBLIC "a" "b"><svg><use href="#a"/></svg>`],
    [
      "nested entities",
      `<!DOCTYPE svg [<!-- ] --><!ENTITY a 'a'><!ENTITY b "#&a;">]><svg><use href="&b;"/></svg>`,
    ],
  ])("%s", (_, file) => expect(drawingOf(file)).toEqual(plain));

  test("text is decoded once", () => {
    const body = "<text>&amp;lt;&#x1F600;&#65;&quot;<![CDATA[<b>&amp;]]></text>";
    expect(shapesOf(body)[0][2]).toBe('&lt;😀A"<b>&amp;');
  });

  test("names that an object inherits are only names", () => {
    const body = `<constructor/><g __proto__="a" toString="b" fill="constructor"/>`;
    expect(shapesOf(body, { color: "auto" })).toEqual([["g", {}]]);
  });
});

test.each([
  ['viewBox="-1 -1 9 9" width="50" height="20"', "-1 -1 9 9"],
  ['width="24" height="16px"', "0 0 24 16"],
  ['width="1in" height="18pt"', "0 0 96 24"],
  ['width="2.54cm" height="25.4mm"', "0 0 96 96"],
  ['width="2pc" height="1.5em"', "0 0 32 24"],
  ['style="width:10px;height:20px"', "0 0 10 20"],
  ['width="100%" height="100%"', undefined],
  ["", undefined],
])("the viewBox of <svg %s> is %s, and the size is the icon's", (attributes, viewBox) => {
  expect(drawingOf(svg("", attributes))[1]).toEqual({
    viewBox,
    fill: "currentColor",
    stroke: "none",
  });
});

test.each([
  ["figma", []],
  ["illustrator", [{ kind: "element", name: "foreignObject" }]],
  ["inkscape", []],
  ["sketch", []],
])("%s's notes are neither kept nor reported", (name, expected) => {
  const drops = [];
  const file = readFileSync(new URL(`../test/fixtures/editors/${name}.svg`, import.meta.url));
  const glyph = parseSvg(file, { onDrop: (drop) => drops.push(drop) });
  expect(drops).toEqual(expected);
  expect(JSON.stringify(glyph)).not.toMatch(/inkscape|sodipodi|sketch|pgf|title|metadata|xmlns/i);
});

describe("references are scoped", () => {
  test.each([
    ['fill="url(#a)"', { fill: "url(#§a)" }],
    [`fill="url( '#a' ) red"`, { fill: "url(#§a) red" }],
    ['style="fill:URL(&quot;#a&quot;)"', { fill: "url(#§a)" }],
    ['xlink:href="#a"', { href: "#§a" }],
    ['id="é b"', { id: "§_233_32b" }],
    ['href="#%C3%A9%20b"', { href: "#§_233_32b" }],
    [
      'aria-labelledby="a b" aria-describedby="c"',
      { "aria-labelledby": "§a §b", "aria-describedby": "§c" },
    ],
    [
      'begin="0s;pulse.end+0.2s" end="a.begin - 1.5s"',
      { begin: "0s;§pulse.end+0.2s", end: "§a.begin - 1.5s" },
    ],
    ['begin="a\\-b.repeat(2); 0.5s"', { begin: "§a_45b.repeat(2); 0.5s" }],
    ['id="abc" fill="#abc" values="#abc;#def"', { id: "§abc", fill: "#abc", values: "#abc;#def" }],
  ])("%s", (attributes, expected) => {
    expect(shapesOf(`<use ${attributes}/>`)).toEqual([["use", expected]]);
  });

  test("in selectors, where a colour is still a colour", () => {
    const [, sheet] = shapesOf(`<style>#abc > .b{fill:#abc;mask:url("#abc")}</style><g/>`);
    expect(sheet).toEqual(["style", {}, "#§abc > .§b.§{fill:#abc;mask:url(#§abc)}"]);
  });

  test("in the names of keyframes", () => {
    const css = "@keyframes spin{to{rotate:1turn}}g{animation:spin 1s linear}";
    expect(shapesOf(`<style>${css}</style><g/>`)).toEqual([
      ["g", { style: { animation: "§spin 1s linear" } }],
      ["style", {}, "@keyframes §spin{to{rotate:1turn}}"],
    ]);
  });
});

test("simple rules become attributes, so a strict CSP has nothing to block", () => {
  const body = `<style>#a{fill:red}.b{fill:blue;stroke:blue}g{opacity:.5;stroke:red}{fill:tan}</style>
    <g id="a" class="b" fill="green" style="opacity:.7"/><path/>`;
  expect(shapesOf(body)).toEqual([
    ["g", { id: "§a", fill: "red", stroke: "blue", opacity: ".7" }],
    ["path", {}],
  ]);
});
