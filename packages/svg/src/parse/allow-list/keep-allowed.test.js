import { expect, test } from "vitest";
import { toSvg, parseSvg } from "../../index.ts";
import { shapesOf, svg } from "../../../test/support/files.js";
import { unsafeFiles } from "../../../test/support/unsafe-files.js";

const words = (text) => text.trim().split(/\s+/);

const ELEMENTS = words(`svg g defs symbol use switch path rect circle ellipse line polyline polygon
  image text textPath tspan linearGradient radialGradient stop pattern clipPath mask marker filter
  feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting
  feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR
  feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight feSpecularLighting
  feSpotLight feTile feTurbulence animate animateMotion animateTransform set mpath`);

const ATTRIBUTES = words(`x y z x1 y1 x2 y2 cx cy dx dy fx fy fr r rx ry d width height points
  transform viewBox preserveAspectRatio pathLength systemLanguage offset gradientUnits
  gradientTransform spreadMethod patternUnits patternContentUnits patternTransform clipPathUnits
  maskUnits maskContentUnits markerUnits markerWidth markerHeight refX refY orient rotate textLength
  lengthAdjust startOffset filterUnits primitiveUnits in in2 result mode type values operator k1 k2 k3
  k4 radius scale seed slope intercept amplitude exponent tableValues order divisor bias kernelMatrix
  targetX targetY edgeMode preserveAlpha kernelUnitLength azimuth elevation pointsAtX pointsAtY
  pointsAtZ limitingConeAngle surfaceScale diffuseConstant specularConstant specularExponent
  stdDeviation xChannelSelector yChannelSelector baseFrequency numOctaves stitchTiles attributeName
  begin end dur from to by restart repeatCount repeatDur calcMode keyTimes keySplines keyPoints additive
  accumulate path fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-linecap
  stroke-linejoin stroke-miterlimit stroke-dasharray stroke-dashoffset stop-color stop-opacity
  flood-color flood-opacity lighting-color clip-path clip-rule color color-interpolation
  color-interpolation-filters opacity mask filter marker-start marker-mid marker-end display visibility
  overflow paint-order vector-effect shape-rendering text-rendering image-rendering letter-spacing
  word-spacing dominant-baseline alignment-baseline text-anchor font-family font-size font-style
  font-weight writing-mode xml:space`);

test("the elements that draw are kept", () => {
  const shapes = shapesOf(ELEMENTS.map((tag) => `<${tag}/>`).join(""));
  expect(shapes.map(([tag]) => tag)).toEqual(ELEMENTS);
});

test("their attributes are kept, and written under the same names", () => {
  const valueOf = (name) =>
    ({ attributeName: "r" })[name] ?? (name.endsWith("opacity") ? "1" : "red");
  const shape = `<g ${ATTRIBUTES.map((name) => `${name}="${valueOf(name)}"`).join(" ")}/>`;
  expect(toSvg(parseSvg(svg(shape), { color: "keep" }))).toContain(shape);
});

test("an embedded image is kept, and so is what a link holds", () => {
  expect(shapesOf('<a href="#b"><image xlink:href="data:image/png;base64,AA"/></a>')).toEqual([
    ["g", {}, ["image", { href: "data:image/png;base64,AA" }]],
  ]);
});

test.each(Object.entries(unsafeFiles("/outside")))(
  "%s is dropped and reported",
  (_, [body, kind]) => {
    const drops = [];
    const glyph = parseSvg(svg(body), { onDrop: (drop) => drops.push(drop) });
    expect(JSON.stringify(glyph)).not.toMatch(/outside|ran\(|fixed/);
    expect(drops.map((drop) => drop.kind)).toContain(kind);
  },
);

test.each(['href="#a" xlink:href="#b"', 'xlink:href="#b" href="#a"'])("href wins in %s", (both) => {
  expect(shapesOf(`<use ${both}/>`)).toEqual([["use", { href: "#§a" }]]);
});

test("xlink:href does not stand in for an href that is dropped", () => {
  expect(shapesOf('<use href="other.svg#a" xlink:href="#b"/>')).toEqual([["use", {}]]);
});

test("a paint or an opacity that is not valid does not hide one that is", () => {
  const body = `<style>g{stroke:red;stroke:#12;stroke:rgb(0,0)}</style>
    <g fill="none" opacity=".5" style="fill:null;opacity:undefined" color="constructor"/>`;
  expect(shapesOf(body)).toEqual([["g", { fill: "none", opacity: ".5", stroke: "red" }]]);
});

test("a report names what was dropped", () => {
  const drops = [];
  const body = '<script/><g onclick="a" style="cursor:pointer"/>';
  parseSvg(svg(body), { onDrop: (drop) => drops.push(drop) });
  expect(drops).toEqual([
    { kind: "element", name: "script" },
    { kind: "attribute", name: "onclick" },
    { kind: "css", name: "cursor:pointer" },
  ]);
});
