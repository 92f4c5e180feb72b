import { expect, test } from "vitest";
import { parseSvg, toSvg } from "./index.ts";
import { svg } from "../test/support/files.js";

const dot = parseSvg(svg('<circle r="4"/>'));
const gradient = (color) =>
  parseSvg(
    svg(
      `<linearGradient id="a"><stop stop-color="${color}"/></linearGradient><path fill="url(#a)"/>`,
    ),
  );

test("it writes a file that is one em, follows the text and is hidden", () => {
  expect(toSvg(dot)).toBe(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="currentColor" stroke="none" width="1em" height="1em" aria-hidden="true" data-iconlayer=""><circle r="4"/></svg>',
  );
});

test.each([
  [{ size: "lg" }, 'width="24" height="24"'],
  [{ size: "2rem" }, /style="[^"]*width:2rem/],
  [{ color: "red" }, 'color="red"'],
  [{ className: "a" }, 'class="a"'],
  [{ strokeWidth: 3 }, 'stroke-width="3"'],
  [{ nonScalingStroke: true }, '<circle r="4" vector-effect="non-scaling-stroke"/>'],
  [{ mirrored: true }, '<g transform="matrix(-1 0 0 1 24 0)">'],
  [{ rotate: 90 }, '<g transform="rotate(90 12 12)">'],
  [{ label: "Dot" }, 'aria-label="Dot" role="img"'],
  [{ title: "Dot" }, /role="img".*<title>Dot<\/title>/],
])("%j", (options, expected) => expect(toSvg(dot, options)).toMatch(expected));

test("a variant picks its weight, and a weight wins", () => {
  const glyph = {
    iconlayer: 1,
    weights: { ...dot.weights, ...parseSvg(svg("<rect/>"), { weight: "fill" }).weights },
  };
  expect(toSvg(glyph, { variant: "active" })).toContain("<rect");
  expect(toSvg(glyph, { variant: "active", weight: "regular" })).toContain("<circle");
});

test("a directional icon flips in right-to-left text", () => {
  expect(toSvg({ ...dot, directional: true }, { dir: "rtl" })).toContain("matrix(-1");
  expect(toSvg(dot, { dir: "rtl" })).not.toContain("matrix(-1");
});

test("a provider's states are no attribute, and the resting variant is written", () => {
  expect(toSvg(dot, { states: { hover: "active" } })).toBe(toSvg(dot));
});

test("a glyph's own variables stay, and xlink is declared where it is used", () => {
  const root = { style: { "--own": "red", width: 2, opacity: 0.5 } };
  const glyph = { iconlayer: 1, weights: { regular: ["svg", root, ["use", { xlinkHref: "#a" }]] } };
  const markup = toSvg(glyph, { secondaryColor: "gold" });
  expect(markup).toContain(' style="--own:red;width:2px;opacity:0.5"><use xlink:href="#a"/>');
  expect(markup).toContain(' xmlns:xlink="http://www.w3.org/1999/xlink"');
});

test("a derived fill is plain shapes, so copies need no prefix", () => {
  const ring = parseSvg(
    svg(
      '<circle cx="12" cy="12" r="9"/><path d="M8 12h8"/>',
      'viewBox="0 0 24 24" fill="none" stroke="#000" stroke-width="2"',
    ),
  );
  const markup = toSvg(ring, { variant: "active" });
  expect(markup).not.toBe(toSvg(ring));
  expect(markup).not.toMatch(/ id=|url\(|#fff|#000|strokeScale/);
});

test("text stays text", () => {
  const text = '"><b>&$&\0';
  const markup = toSvg(dot, { label: text, title: text });
  expect(markup).toContain('aria-label="&quot;&gt;&lt;b&gt;&amp;$&amp;\ufffd"');
  expect(markup).toContain('<title>"&gt;&lt;b&gt;&amp;$&amp;\ufffd</title>');
});

test("ids repeat for one icon, differ between icons, and take a prefix", () => {
  const id = (glyph, options) => /id="(\w+)".*url\(#\1\)/.exec(toSvg(glyph, options))[1];
  expect(id(gradient("red"))).toBe(id(gradient("red")));
  expect(id(gradient("red"))).not.toBe(id(gradient("blue")));
  expect(id(gradient("red"), { idPrefix: "logo_" })).toBe("logo_a");
});

test.each([
  [svg(""), {}, /takes a glyph/],
  [dot, { idPrefix: "my-icon" }, /idPrefix is "my-icon"/],
  [{ iconlayer: 1, weights: { regular: [() => null, {}] } }, {}, /no adapter can read/],
  [{ iconlayer: 1, weights: { regular: ["svg", { 'a="b" c': 1 }] } }, {}, /cannot be the name/],
])("what cannot be written is refused: %#", (glyph, options, message) => {
  expect(() => toSvg(glyph, options)).toThrow(message);
});
