import { describe, expect, test } from "vitest";
import { parseSvg, toSvg } from "../../index.ts";
import { readSvg } from "../../parse-svg.ts";
import { drawingOf, fixtures, shapesOf, svg } from "../../../test/support/files.js";

const fills = (paints, options) =>
  shapesOf(paints.map((paint) => `<path fill="${paint}"/>`).join(""), {
    color: "auto",
    ...options,
  }).map(([, { fill }]) => fill);

const follows = (body, attributes) => drawingOf(svg(body, attributes))[1].fill === "currentColor";

describe("auto", () => {
  test.each([
    [
      [
        "#f00",
        "#FF0000",
        "#ff0000ff",
        "RED",
        "rgb(255, 0, 0)",
        "rgb(100% 0% 0%)",
        "hsl(0 100% 50%)",
      ],
    ],
    [["navy", "#000080", "rgba(0,0,128,1)", "hsl(240deg, 100%, 25.1%)"]],
    [["gray", "grey", "#808080"]],
    [["black", "currentColor", "#000"]],
    [["oklch(60% 0.2 20)", "oklch(60% 0.2 20 / 50%)"]],
    [["#2e3436", "#2e3434", "rgb(48 52 54)"]],
    [["black", "#010101", "#040000"]],
    [["var(--fill-0, #333)", "#333"]],
  ])("%j are one colour", (paints) => {
    expect(fills(paints)).toEqual(paints.map(() => "currentColor"));
  });

  test.each([
    [["#f00", "#f10"]],
    [["navy", "teal"]],
    [["#333", "#444"]],
    [["#000", "#050505", "#0a0a0a"]],
    [["var(--brand)"]],
    [["currentColor", "red"]],
    [["#000", "#fff"]],
  ])("%j stay", (paints) => expect(fills(paints)).toEqual(paints));

  test("a file's own currentColor follows the text beside a fixed colour", () => {
    expect(toSvg(parseSvg(svg('<path fill="currentColor"/><path fill="red"/>')))).not.toContain(
      " color=",
    );
  });

  test("what paints nothing stays, and is no colour", () => {
    const blank = ["none", "transparent", "#fff0", "rgba(1,2,3,0)"];
    expect(fills(["red", ...blank])).toEqual(["currentColor", ...blank]);
  });

  test("a colour's alpha is kept", () => {
    expect(shapesOf('<path fill="rgba(0,0,0,.5)" fill-opacity=".5"/>', { color: "auto" })).toEqual([
      ["path", { fill: "currentColor", fillOpacity: "0.25" }],
    ]);
  });

  test.each([
    ["nowhere", "<path/>"],
    ["on a group", '<g fill="red"><path/></g>'],
    ["in a style attribute", '<path style="fill:red;stroke:#f00"/>'],
    ["in a sheet", '<style>.a{fill:red}.unused{fill:blue}</style><path class="a"/>'],
    ["in a complex sheet", "<style>g>path{fill:red!important}</style><g><path/></g>"],
    ["through color", '<g color="red"><path fill="currentColor"/></g><path fill="red"/>'],
    ["on a use", '<defs><path id="a"/></defs><use href="#a" fill="red"/>'],
    ["over another", '<g fill="blue"><path fill="red"/></g>'],
    ["on a line, which has no fill", '<line stroke="red"/>'],
  ])("a colour that is set %s follows", (_, body) => {
    expect(follows(body)).toBe(true);
    expect(toSvg(parseSvg(svg(body)))).not.toMatch(/red|#f00|#000/);
  });

  test.each([
    ["a hidden shape", '<path fill="blue" display="none"/><path fill="blue" opacity="0"/>'],
    ["an unused symbol", '<symbol><path fill="blue"/></symbol>'],
    ["a clip path", '<clipPath><path fill="blue"/></clipPath>'],
    ["a mask", '<mask><path fill="blue"/></mask>'],
  ])("%s is not counted, and not changed", (_, body) => {
    expect(follows(`${body}<path fill="red"/>`)).toBe(true);
    expect(toSvg(parseSvg(svg(`${body}<path fill="red"/>`)))).toContain('fill="blue"');
  });

  test.each([
    ["the default black beside a colour", '<path/><path fill="red"/>'],
    ["a gradient", '<linearGradient id="a"/><path fill="url(#a)"/>'],
    ["an image", '<image href="data:image/png;base64,AA"/><path/>'],
    ["an animated colour", '<path><animate attributeName="fill" to="red"/></path>'],
  ])("%s stays", (_, body) => expect(follows(body)).toBe(false));

  test.each(fixtures("one-color"))("%s follows", (_, file) => {
    expect(readSvg(file).keptColors).toEqual([]);
    expect(toSvg(parseSvg(file))).not.toMatch(/#33[34]/);
  });

  test("a faint frame is left as it is, and is no secondary layer", () => {
    const body = '<rect fill="#fff" fill-opacity=".01"/><path fill="red"/>';
    const [frame] = shapesOf(body, { color: "auto", weight: "duotone" });
    expect(frame).toEqual(["rect", { fill: "#fff", fillOpacity: ".01" }]);
  });

  test.each([
    ['<path fill="red" opacity="0"><set attributeName="opacity" to="1"/></path>'],
    ['<circle fill="red" r="0"><animate attributeName="r" to="9"/></circle>'],
    ['<style>@keyframes a{to{opacity:1}}</style><path fill="red" opacity="0"/>'],
  ])("what an animation may reveal is counted: %s", (body) => {
    expect(toSvg(parseSvg(svg(body)))).not.toContain("red");
    expect(follows(`${body}<path fill="blue"/>`)).toBe(false);
  });

  test.each([
    ['<path fill="#e11"/><path fill="#ee1212"/><path stroke="navy"/>', ["#e11", "#000", "navy"]],
    ['<linearGradient id="a"/><path fill="url(#a)"/>', ["a gradient or pattern"]],
    ['<image href="data:image/png;base64,AA"/>', ["an image"]],
    ['<path><set attributeName="fill" to="red"/></path>', ["an animated colour"]],
    ['<path style="--a:none" fill="var(--a,red)"/>', ["var(--a,red)"]],
    [
      '<path fill="#0008"><set attributeName="fill-opacity" to="1"/></path>',
      ["a colour that decides how much is painted"],
    ],
  ])("the parser tells why %s stays", (body, expected) => {
    expect(readSvg(svg(body)).keptColors).toEqual(expected);
    expect(readSvg(svg(body), { color: "keep" }).keptColors).toEqual([]);
  });

  test("an animation still freezes", () => {
    const body = '<path><animate attributeName="d" fill="freeze"/></path>';
    expect(shapesOf(body, { color: "auto" })[0][2][1].fill).toBe("freeze");
  });
});

test("keep and current force either", () => {
  expect(fills(["red"], { color: "keep" })).toEqual(["red"]);
  expect(fills(["red", "blue", "none"], { color: "current" })).toEqual([
    "currentColor",
    "currentColor",
    "none",
  ]);
});

describe("the secondary layer", () => {
  const themed = (body, options) =>
    toSvg(parseSvg(svg(`${body}<path/>`), options), {
      secondaryColor: "gold",
      secondaryOpacity: 0.9,
    });

  test.each([
    ['<path opacity="0.2"/>', '<path opacity="0.9" color="gold"/>'],
    ['<g style="opacity:20%"/>', '<g opacity="0.9" color="gold"/>'],
    ['<style>.a{opacity:.2}</style><path class="a"/>', '<path opacity="0.9" color="gold"/>'],
    ['<path fill="#000" fill-opacity=".2"/>', '<path fill="gold" fill-opacity="0.9"/>'],
    ['<path fill="#0003"/>', '<path fill="gold" fill-opacity="0.9"/>'],
  ])("is %s", (body, expected) => {
    expect(themed(body, { weight: "duotone" })).toContain(expected);
    expect(themed(body)).toContain(expected);
  });

  test("is found beside a sheet that is left to the browser", () => {
    const markup = themed('<style>g>g{fill:none}</style><path style="opacity:.2"/>');
    expect(markup).toContain('style="opacity:0.9;color:gold"');
  });

  test("has any opacity in a file that is said to be duotone, and keeps it by default", () => {
    const body = '<path opacity=".4"/>';
    expect(themed(body, { weight: "duotone" })).toContain("gold");
    expect(toSvg(parseSvg(svg(body), { weight: "duotone" }))).toContain(body);
    expect(themed(body)).not.toContain("gold");
  });

  test("is not in another weight, in multicolour artwork or in a mask", () => {
    expect(themed('<path opacity=".2"/>', { weight: "regular" })).not.toContain("gold");
    expect(themed('<path opacity=".2" fill="red"/>')).not.toContain("gold");
    expect(themed('<mask><path opacity=".2"/></mask>', { weight: "duotone" })).not.toContain(
      "gold",
    );
  });
});
