import { writeProject } from "@iconlayer/test-kit/project";
import { expect, test } from "vitest";
import { render } from "./support/render.js";
import { reportOf } from "./support/summary.js";

const FILES = {
  "glyph.js": `export const Logo = { iconlayer: 1, weights: { regular: ["svg", { viewBox: "0 0 2 2" },
    ["linearGradient", { id: "\\u0001a" }], ["path", { d: "M0 0h2v2z", fill: "url(#\\u0001a)" }]] } };`,
};
const SHAPES = '<linearGradient id="a" /><path d="M0 0h2v2z" fill="url(#a)" />';

async function expectSameMarkup(definitions, element) {
  const root = writeProject({
    ...FILES,
    "app.jsx": `import { defineIcon, Icon, IconProvider } from "@iconlayer/react";
      import { remoteIcon } from "@iconlayer/react/remote";
      import { Logo } from "./glyph.js";
      ${definitions}
      export default () => <>{[1, 2].map((key) => <p key={key}>${element}</p>)}</>;`,
  });
  const [compiled, plain] = [await render(root, {}), await render(root, false)];
  expect(compiled.html).toBe(plain.html);
  return compiled.html;
}

test.each([
  ["a generated glyph", "", "<Icon icon={Logo} />"],
  [
    "a provider's glyph",
    "",
    '<IconProvider icons={{ logo: Logo }}><Icon name="logo" /></IconProvider>',
  ],
  ["defined JSX", `const Own = defineIcon({ regular: <g>${SHAPES}</g> });`, "<Icon icon={Own} />"],
  [
    "a component",
    `const Own = (props) => <svg viewBox="0 0 2 2" {...props}>${SHAPES}</svg>;`,
    "<Icon icon={Own} />",
  ],
])("the ids of %s are unique to each icon in a compiled app", async (_, definitions, element) => {
  const html = await expectSameMarkup(definitions, element);
  expect(new Set(html.match(/ id="\w+"/g)).size).toBe(2);
});

test.each([
  ["its prop", "<Icon icon={Later} />"],
  ["a provider", '<IconProvider icons={{ later: Later }}><Icon name="later" /></IconProvider>'],
])("a compiled app draws a remote icon that comes by %s", async (_, element) => {
  const definitions = `const Later = remoteIcon('<svg viewBox="0 0 2 2"><path d="M0 0h2v2z"/></svg>');`;
  expect(await expectSameMarkup(definitions, element)).toContain("M0 0h2v2z");
});

test.each([
  ["<Icon icon={Bell} />", []],
  ["<Icon icon={Bell} rotate={90} />", [["`rotate` may be set", 4]]],
  ["<IconProvider mirrored><Icon icon={Bell} /></IconProvider>", [["`mirrored` may be set", 4]]],
  ['<Icon icon={Bell} states={{ hover: "active" }} />', [["`states` may be set", 4]]],
  ["<Icon icon={defineIcon(Bell, { directional: true })} />", [[/is directional$/, 4]]],
  ["<Icon icon={Logo} />", [[/has ids$/, 1, "glyph.js"]]],
])("the report says what %s adds to the least runtime", (element, causes) => {
  const { extraRuntime } = reportOf({
    ...FILES,
    "app.jsx": `import { defineIcon, Icon, IconProvider } from "@iconlayer/react";
      import { Bell } from "lucide-react";
      import { Logo } from "./glyph.js";
      export default () => ${element};`,
  });
  expect(extraRuntime).toEqual(
    causes.map(([text, line, file = "app.jsx"]) => ({
      because: expect.stringMatching(text),
      file,
      line,
    })),
  );
});
