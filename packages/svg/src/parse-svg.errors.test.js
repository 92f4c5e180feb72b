import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { parseSvg, SvgError } from "./index.ts";
import { errorOf, svg } from "../test/support/files.js";

vi.setConfig({ testTimeout: 120_000 });

const folder = new URL("../test/fixtures/bad/", import.meta.url);
const BAD = {
  "bare-ampersand": ["malformed", 2, 11, "Unknown entity &"],
  "bare-less-than": ["malformed", 2, 11, "Expected a complete element"],
  "control-reference": ["malformed", 2, 10, "Unknown entity &#1;"],
  "cut-off": ["malformed", 3, 1, "Expected </svg>"],
  empty: ["not-svg", 1, 1, "Expected an <svg> element"],
  "external-entity": ["malformed", 2, 12, "Unknown entity &a;"],
  "html-entity": ["malformed", 2, 9, "Unknown entity &nbsp;"],
  "html-page": ["not-svg", 2, 1, "Expected an <svg> element"],
  json: ["not-svg", 1, 1, "Expected an <svg> element"],
  "recursive-entity": ["too-complex", 2, 10, "expands too far"],
  "reference-past-unicode": ["malformed", 2, 9, "Unknown entity &#x110000;"],
  "repeated-attribute": ["malformed", 2, 15, "Expected one attribute x"],
  "text-after-root": ["malformed", 1, 7, "Expected one <svg> element"],
  "two-roots": ["malformed", 2, 1, "Expected one <svg> element"],
  "unclosed-cdata": ["malformed", 2, 10, "Expected a complete element"],
  "unclosed-comment": ["malformed", 2, 3, "Expected a complete element"],
  "unclosed-element": ["malformed", 3, 1, "Expected </g>"],
  "unclosed-quote": ["malformed", 2, 9, 'Expected name="value"'],
  "unknown-encoding": ["encoding", 1, 31, "Expected klingon"],
  "unquoted-value": ["malformed", 2, 9, 'Expected name="value"'],
  "valueless-attribute": ["malformed", 2, 9, 'Expected name="value"'],
  "wrong-closing-tag": ["malformed", 2, 6, "Expected </g>"],
};

describe("a bad file", () => {
  test.each(readdirSync(folder))("%s", (name) => {
    const [code, line, column, message] = BAD[name.replace(".svg", "")];
    const error = errorOf(readFileSync(new URL(name, folder)));
    expect(error).toBeInstanceOf(SvgError);
    expect({ ...error }).toEqual({ name: "SvgError", code, line, column });
    expect(error.message).toContain(message);
    expect(error.message).toMatch(RegExp(`\\(line ${line}, column ${column}\\)\\. \\w.+\\.$`));
  });

  test.each([
    ["a control character", "<svg>\n<g id='\x01'/></svg>", "malformed", 2, 8],
    ["undeclared Latin-1", Buffer.from("<svg>\n<text>é</text></svg>", "latin1"), "encoding", 2, 7],
    ["one attribute a line", '<svg\n  x="1"\n  y=2/>', "malformed", 3, 3],
    ["an entity on a later line", '<svg id="\n &a;"\n/>', "malformed", 2, 2],
    ["svgz", gzipSync(svg("")), "not-svg", 1, 1],
    ["lines that end in CR LF", "<svg>\r\n\r\n<g></svg>", "malformed", 3, 4],
    ["lines that end in CR", "<svg>\r\r<g></svg>", "malformed", 3, 4],
  ])("%s", (_, file, code, line, column) => {
    expect(errorOf(file)).toMatchObject({ code, line, column });
  });

  test("that is cut off anywhere is refused", () => {
    const file = readFileSync(new URL("../editors/illustrator.svg", folder), "utf8").trim();
    for (let end = 0; end < file.length; end++) {
      expect(errorOf(file.slice(0, end))).toBeInstanceOf(SvgError);
    }
  });
});

test.each([
  [undefined, {}, /text or bytes/],
  [new Response(""), {}, /text or bytes/],
  [svg(""), { color: "red" }, /color is "red"/],
  [svg(""), { weight: "solid" }, /weight is "solid"/],
])("a wrong argument is named: %#", (input, options, message) => {
  expect(() => parseSvg(input, options)).toThrow(message);
});

describe("limits", () => {
  const padded = (size) => "<svg/>".padEnd(size);
  const nested = (levels) => svg("<g>".repeat(levels - 1) + "</g>".repeat(levels - 1));
  const times = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join("");

  test("5,000,000 bytes and 256 levels are read, and one more is not", () => {
    for (const file of [padded(5e6), Buffer.from(padded(5e6)), nested(256)]) {
      expect(parseSvg(file).iconlayer).toBe(1);
    }
    expect(errorOf(padded(5e6 + 1)).code).toBe("too-large");
    expect(errorOf(Buffer.from(padded(5e6 + 1))).code).toBe("too-large");
    expect(errorOf(nested(257)).code).toBe("too-deep");
  });

  const entities = (first) =>
    `<!DOCTYPE svg [<!ENTITY e0 "${first}">${times(12, (at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`)}]><svg id="&e12;"/>`;
  const tenfold = (tag, reference) =>
    svg(
      times(12, (at) => `<${tag} id="a${at}">${reference(`#a${at + 1}`).repeat(10)}</${tag}>`) +
        `<use href="#a0"/>`,
    );

  test.each([
    ["entities that multiply", entities("ha")],
    ["empty entities that multiply", entities("")],
    [
      "one long entity, used often",
      `<!DOCTYPE svg [<!ENTITY a "${"x".repeat(1e5)}">]><svg>${"&a;".repeat(200)}</svg>`,
    ],
    ["uses that multiply", tenfold("g", (id) => `<use href="${id}"/>`)],
    ["patterns that multiply", tenfold("pattern", (id) => `<rect fill="url(${id})"/>`)],
    ["masks that multiply through CSS", tenfold("mask", (id) => `<rect style="mask:url(${id})"/>`)],
    ["a long chain of uses", svg(times(5000, (at) => `<use id="a${at}" href="#a${at + 1}"/>`))],
    [
      "many rules for many shapes",
      svg(`<style>${"g{fill:red}".repeat(2000)}</style>${"<g/>".repeat(2000)}`),
    ],
    ["CSS that nests without end", svg(`<style>${"@media all{".repeat(5000)}</style>`)],
  ])("%s are too complex", (_, file) => {
    expect(errorOf(file).code).toBe("too-complex");
  });

  test("a cycle of references is no expansion", () => {
    expect(parseSvg(svg(`<g id="a"><use href="#b"/></g><use id="b" href="#a"/>`)).iconlayer).toBe(
      1,
    );
  });

  test.each(['viewBox="0 0 9 9"', 'class="a"'])("a large plain file is not complex: %s", (root) => {
    const shape = '<rect x="1" y="2" width="3" height="4" fill="red"/>';
    expect(parseSvg(svg(shape.repeat(50_000), root)).weights.regular).toHaveLength(50_002);
  });
});
