import { writeProject } from "@iconlayer/test-kit/project";
import { join } from "node:path";
import { build, createServer } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import iconlayer from "../dist/esm/vite.js";
import { pathOf } from "./support/drawings.js";

const TABLER = "@tabler/icons-react";
const ICONS_INDEX = `${TABLER}/dist/esm/icons/index.mjs`;

const FILES = {
  "main.jsx": `import { Icon } from "@iconlayer/react";
    import { IconBell, IconMail } from "${TABLER}";
    export default [<Icon icon={IconMail} />, <IconBell />];`,
  "stand-in.jsx": 'export const IconBell = () => "stand-in", IconMail = IconBell;',
};

const configFor = (root, alias, plugins = []) => ({
  root,
  configFile: false,
  logLevel: "error",
  resolve: { alias },
  plugins: [iconlayer(), ...plugins],
});

async function built(root, ...settings) {
  const rolldownOptions = {
    input: join(root, "main.jsx"),
    external: /^react($|\/)/,
    preserveEntrySignatures: "strict",
  };
  const config = { ...configFor(root, ...settings), build: { write: false, rolldownOptions } };
  return (await build(config)).output[0].code;
}

async function served(root, alias) {
  const server = await createServer({
    ...configFor(root, alias),
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, preTransformRequests: false },
  });
  onTestFinished(() => server.close());
  return (await server.transformRequest("/main.jsx")).code;
}

function expectBothIcons(code) {
  for (const name of ["IconMail", "IconBell"]) {
    expect(code).toContain(pathOf(TABLER, name, "regular"));
  }
}

describe.each([
  ["a name", { [TABLER]: ICONS_INDEX }],
  ["a pattern", [{ find: /^@tabler\/icons-react/, replacement: ICONS_INDEX }]],
])("an alias by %s to a library's own index of icons", (_, alias) => {
  test("builds", async () => expectBothIcons(await built(writeProject(FILES), alias)));

  test("is served, and still compiled", async () => {
    const code = await served(writeProject(FILES), alias);
    expect(code).toContain("icons/index.mjs");
    expect(code).toContain("~iconlayer/");
  });
});

test("an alias that only another plugin knows builds too", async () => {
  const alias = {
    name: "alias",
    enforce: "pre",
    resolveId: (id) =>
      id.startsWith(TABLER) ? id.replace(TABLER, join(root, "node_modules", ICONS_INDEX)) : null,
  };
  const root = writeProject(FILES);
  expectBothIcons(await built(root, {}, [alias]));
});

test("a library that is aliased to something else is left alone", async () => {
  const root = writeProject(FILES);
  const alias = { [TABLER]: join(root, "stand-in.jsx") };
  expect(await built(root, alias)).not.toContain(pathOf(TABLER, "IconMail", "regular"));
  expect(await served(root, alias)).not.toContain("~iconlayer/");
});
