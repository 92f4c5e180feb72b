import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PAGES } from "./programs/whole-programs.js";
import { buildProgram, drawProgram, writeProgram } from "./support/draw-program.js";
import { phosphor } from "./support/drawings.js";

const ART = {
  "art/bell.jsx": "export default Bell;",
  "package.json": JSON.stringify({ type: "module", imports: { "#art/*": "./art/*" } }),
};

const loaded = (bundler, load) => ({
  bundler,
  files: {
    ...ART,
    "app.tsx": `import Seen from "./art/bell.jsx"; ${load}
      export default () => <><Art weight="fill" /><Seen /></>;`,
  },
  settings: (root) => ({ alias: { "@art": join(root, "art") } }),
});
const globbed = (pattern) =>
  `const Art = Object.values(import.meta.glob("${pattern}", { eager: true }))[0].default;`;

const conditional = (condition, conditions?) => ({
  bundler: "vite",
  files: {
    "package.json": JSON.stringify({
      type: "module",
      imports: { "#bell": { [condition]: "./a.jsx", default: "./b.js" } },
    }),
    "a.jsx": "export default Bell;",
    "b.js": "export default Heart;",
    "app.tsx": 'import Art from "#bell"; export default () => <Art weight="fill" />;',
  },
  settings: () => ({ conditions }),
});

const app = (code) => ({ files: { "app.tsx": code } });

// The plainest program of each kind. `never-wrong.sampled.test.ts` has their relatives.
test.each([
  ["a glob with an alias", loaded("vite", globbed("@art/*.jsx"))],
  ["a glob with `#imports`", loaded("vite", globbed("#art/*.jsx"))],
  [
    "`require.context` with an alias",
    loaded("webpack", 'const Art = require.context("@art")("./bell.jsx").default;'),
  ],
  [
    "a template `import()` with an alias",
    loaded(
      "vite",
      'const id = ["bell"].pop(); const Art = (await import(`@art/${id}.jsx`)).default;',
    ),
  ],
  ["the condition `production`", conditional("production")],
  ["a condition that the build adds", conditional("brand", ["brand"])],
  [
    "a namespace",
    app('namespace N { export const I = Bell; } export default () => <N.I weight="fill" />;'),
  ],
  [
    "an element's props, spread",
    app(`const Tab = ({ icon }) => <Icon {...icon.props} variant="active" />;
      export default () => <Tab icon={<Icon icon={Bell} />} />;`),
  ],
  [
    "an element's icon, rendered",
    app(`const Tab = ({ children }) => { const C = children.props.icon; return <C weight="fill" />; };
      export default () => <Tab><Icon icon={Bell} /></Tab>;`),
  ],
  ["a provider in index.html", PAGES[0]],
])("%s draws a filled bell, as without the compiler", async (_, program) => {
  const markup = await drawProgram(program);
  expect(markup).toContain(phosphor("Bell", "fill"));
  expect(markup).toBe(await drawProgram(program, false));
});

test("the `props` of data are not taken for an element's", async () => {
  const program = app(`import { Tab } from "./tab.tsx"; const page = { block: JSON.parse("{}") };
    const Block = globalThis.Block ?? "p";
    export default () => <Tab><Icon icon={Sun} /><Block {...page.block.props} /></Tab>;`);
  program.files["tab.tsx"] = "export const Tab = ({ children }) => children;";
  const code = readFileSync(await buildProgram(writeProgram(program), program, {}), "utf8");
  expect(code).toContain('"circle"');
  expect(code).not.toContain("createLucideIcon");
});
