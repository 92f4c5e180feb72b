import { launchBrowser, serve } from "@iconlayer/test-kit";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { parseSvg, toSvg } from "../../src/index.ts";
import { SYSTEM_COLORS } from "../../src/parse/color/system-colors.ts";
import { COLOR_NAMES } from "../../src/parse/color/color-names.ts";
import { difference, drawCells, drawImages, SIZE } from "../support/compare.js";
import { fixtures, svg } from "../support/files.js";
import { afterHiddenCopy, reacts, render } from "../support/render.js";
import { unsafeFiles } from "../support/unsafe-files.js";

vi.setConfig({ testTimeout: 300_000, hookTimeout: 300_000 });

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser?.close());

const editors = fixtures("editors");

const BOX = 'x="2" y="2" width="20" height="20"';
const ramp = (id) =>
  `<linearGradient id="${id}"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>`;
const styled = (css) =>
  svg(
    `<style>${css}</style><g><rect id="a" class="st0 b" ${BOX}/><circle cx="12" cy="12" r="5" style="stroke:tan"/></g>`,
  );

const FILES = [
  ...editors,
  ...fixtures("cycles"),
  ...Object.entries({
    "href beside xlink:href": svg(
      `<defs><circle id="a" r="20"/><rect id="b" ${BOX}/></defs><use href="#a" xlink:href="#b"/>`,
    ),
    "an inherited paint on the root": svg(
      `<rect ${BOX}/>`,
      'viewBox="0 0 24 24" fill="inherit" stroke="null"',
    ),
    "a red .st0": styled(".st0{fill:red}"),
    "a green .st0": styled(".st0{fill:green}"),
    "a complex red .st0": styled("g>.st0{fill:red}"),
    "a complex green .st0": styled("g .st0.b{fill:green}"),
    specificity: styled(
      "#a{fill:red}.b{fill:blue}.st0{stroke:blue}rect,circle{stroke:red;fill:gold}",
    ),
    importance: styled("rect{fill:red!important}#a{fill:blue}circle{stroke:blue!important}"),
    "rules for the page": styled("*{fill:teal}p,body,main{background:red;display:none}"),
    "structural selectors": styled(
      ":root>g>:first-child{fill:red}rect+circle:not(.b,.c){fill:blue}",
    ),
    "an attribute selector": styled('[r="5"]{fill:red}'),
    variables: styled(":root{--a:red}rect{fill:var(--a)}"),
    "media queries": styled("@media print{rect{fill:red}}@media screen{circle{fill:blue}}"),
    "comments and capitals": styled("/* rect{fill:red} */rect{FILL:/*;*/blue;;}"),
    "an invalid declaration": styled("rect{fill:red;fill:}"),
    "a blend mode": styled("rect{fill:orange;mix-blend-mode:multiply}"),
    "a CSS transform": styled("rect{transform:rotate(45deg) scale(.5);transform-origin:center}"),
    "a paused animation": styled("@keyframes a{from,to{fill:red}}rect{animation:a 9s paused}"),
    "a quoted url": svg(`${ramp("a")}<rect ${BOX} style="fill:url('#a')"/>`),
    "an odd id": svg(`${ramp("é.1:b")}<rect ${BOX} fill="url(#é.1:b)"/>`),
    "an id that the file lacks": svg(`<rect ${BOX} fill="url(#a) green"/>`),
    "a repeated id": svg(`${ramp("a")}<radialGradient id="a"/><rect ${BOX} fill="url(#a)"/>`),
    "a gradient from another": svg(
      `${ramp("a")}<radialGradient id="b" xlink:href="#a"/><rect ${BOX} fill="url(#b)"/>`,
    ),
    "a symbol": svg(
      `<symbol id="a" viewBox="0 0 2 2"><circle r="2"/></symbol><use href="#a" ${BOX}/>`,
    ),
    "a filter": svg(
      `<filter id="a"><feFlood flood-color="red"/><feComposite in2="SourceAlpha" operator="in"/></filter><rect ${BOX} filter="url(#a)"/>`,
    ),
    "a transform origin": svg(`<rect ${BOX} transform="scale(.5)" transform-origin="12 12"/>`),
    "a mask in currentColor": svg(
      `<mask id="a"><rect ${BOX} fill="#fff"/><circle r="12" fill="currentColor"/></mask><rect ${BOX} mask="url(#a)"/>`,
    ),
    "a colour on the root": svg(
      `<rect ${BOX} fill="currentColor"/>`,
      'viewBox="0 0 24 24" color="green"',
    ),
    text: svg('<text y="16">a<a href="#b"><tspan fill="red">&lt;b</tspan></a></text>'),
    "overflow on the root": svg('<circle r="20"/>', 'viewBox="0 0 24 24" overflow="visible"'),
    "a wide viewBox": svg(`<rect ${BOX}/>`, 'viewBox="0 0 48 24" preserveAspectRatio="xMinYMax"'),
    "inches and no viewBox": svg(`<rect ${BOX}/>`, 'width=".25in" height="18pt"'),
  }),
];

function mismatches(files, drawn, references) {
  return files.filter((_, at) => difference(drawn[at], references[at]) > 0).map(([name]) => name);
}

test("files draw as in <img>, on one page and as files, in React 18 and 19", async () => {
  const images = await drawImages(
    browser,
    FILES.map(([, file]) => file),
  );
  const glyphs = FILES.map(([, file]) => parseSvg(file, { color: "keep" }));
  for (const react of Object.values(reacts)) {
    const cells = glyphs.map((glyph) => afterHiddenCopy(glyph, { size: SIZE }, react));
    expect(mismatches(FILES, await drawCells(browser, cells), images)).toEqual([]);
  }
  const written = await drawImages(
    browser,
    glyphs.map((glyph) => toSvg(glyph, { size: SIZE })),
  );
  expect(mismatches(FILES, written, images)).toEqual([]);
});

test("one-colour files take the colour, and their masks do not", async () => {
  const shared = '<mask id="m"><use href="#a"/></mask><circle id="a" r="9" fill="#1e40af"/>';
  const files = [
    ...editors,
    [
      "a mask that inherits",
      svg(
        `<g fill="#fff"><mask id="a"><circle r="20"/></mask></g><rect ${BOX} fill="#1e40af" mask="url(#a)"/>`,
      ),
    ],
    [
      "a mask with its own colour",
      svg(
        `<mask id="a" color="#fff"><circle r="20" fill="currentColor"/></mask><rect ${BOX} fill="#1e40af" mask="url(#a)"/>`,
      ),
    ],
    ["a shape that is in a mask too", svg(`${shared}<rect ${BOX} fill="#1e40af" mask="url(#m)"/>`)],
  ];
  const cells = files.map(([, file]) => render(parseSvg(file), { size: SIZE, color: "#0a0" }));
  const green = files.map(([, file]) => `${file}`.replace(/#1e40af/gi, "#0a0"));
  // The mask keeps the luminance of the colour that the file gave it.
  green.push(green.pop().replace('<use href="#a"/>', '<circle r="9" fill="#1e40af"/>'));
  expect(
    mismatches(files, await drawCells(browser, cells), await drawImages(browser, green)),
  ).toEqual([]);
});

test("each instance's animations wait for their own", async () => {
  const glyph = parseSvg(
    svg(`<rect><set id="first-one" attributeName="x" to="1" begin="indefinite" dur="1s"/>
      <set attributeName="y" to="5" begin="first-one.end+0.2s"/></rect>`),
  );
  const page = await browser.newPage();
  await page.setContent(render(glyph) + render(glyph));
  const positions = await page.evaluate(() => {
    document.querySelectorAll("set[id]")[1].beginElement();
    return [...document.querySelectorAll("svg")].map((icon) => {
      icon.setCurrentTime(icon.getCurrentTime() + 5);
      return icon.querySelector("rect").y.animVal.value;
    });
  });
  expect(positions).toEqual([0, 5]);
});

test("no file runs a script or makes a request, where the same markup unparsed does", async () => {
  const bodies = Object.values(unsafeFiles("/outside")).map(([body]) => svg(body));
  const glyphs = bodies.map((file) => parseSvg(file));
  const pages = {
    "/raw": bodies,
    "/parsed": glyphs.flatMap((glyph) => [
      toSvg(glyph),
      render(glyph),
      render(glyph, {}, reacts[18]),
    ]),
  };
  const requests = [];
  const server = await serve(({ url }, response) => {
    requests.push(url);
    response.setHeader("content-type", "text/html");
    response.end(
      `<link rel="icon" href="data:,"><script>runs=0;ran=()=>runs++</script>${pages[url]?.join("") ?? ""}`,
    );
  });
  onTestFinished(server.close);
  const visit = async (path) => {
    const page = await browser.newPage();
    await page.goto(server.url + path, { waitUntil: "networkidle", timeout: 200_000 });
    return { runs: await page.evaluate("runs"), requests: requests.splice(0) };
  };
  expect(await visit("/parsed")).toEqual({ runs: 0, requests: ["/parsed"] });
  const raw = await visit("/raw");
  expect(raw.runs).toBeGreaterThan(0);
  expect(raw.requests).toContain("/outside");
});

test("colour names have the browser's values", async () => {
  const names = Object.entries(COLOR_NAMES);
  const page = await browser.newPage();
  const wrong = await page.evaluate((pairs) => {
    const context = document.createElement("canvas").getContext("2d");
    const read = (color) => (
      (context.fillStyle = "#123"),
      (context.fillStyle = color),
      context.fillStyle
    );
    return pairs.filter(([name, value]) => read(name) !== read(value));
  }, names);
  expect([names.length, wrong]).toEqual([148, []]);
  const unknown = await page.evaluate(
    (all) => all.filter((name) => !CSS.supports("fill", name)),
    [...SYSTEM_COLORS],
  );
  // Chromium has the accent colours on some systems only.
  expect(unknown.filter((name) => !name.startsWith("accent"))).toEqual([]);
});
