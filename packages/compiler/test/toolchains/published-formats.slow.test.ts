import { link, PACKAGE, writeFiles, writeProject } from "@iconlayer/test-kit/project";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { npmInstall, run } from "./install.js";
import {
  CHANGING,
  expectChanged,
  expectNamesDropped,
  hasUndrawn,
  PRINTING,
  printScreen,
  SCREEN,
  tsc,
  writePackages,
} from "./published-system.js";

const LINKED = [
  "@heroicons/react",
  "@iconlayer/react",
  "@phosphor-icons/react",
  "esbuild",
  "lucide-react",
  "react",
  "react-dom",
  "vite",
  "webpack",
];

const tools = writeProject({}, []);

const tool =
  (name, ...flags) =>
  (folder, entries) =>
    run(folder, "node", join(tools, "node_modules/.bin", name), ...entries, ...flags);

async function viteLibrary(folder, entry) {
  const { build } = await import("vite");
  await build({
    root: folder,
    configFile: false,
    logLevel: "silent",
    oxc: { jsx: { development: false } },
    build: {
      lib: { entry, formats: ["es"], fileName: (_, name) => `${name}.js` },
      rolldownOptions: { external: /^[@a-z]/, output: { postBanner: '"use client";' } },
    },
  });
}

/** An app with the two packages in its `node_modules`, as `write` builds them. */
async function appWith(write, type?) {
  const built = writeProject({}, []);
  await writePackages(built, write, type);
  const root = writeProject({ ...SCREEN, ...PRINTING }, LINKED);
  link(root, "@iconlayer/compiler", PACKAGE);
  for (const path of ["icons/package.json", "icons/dist", "ui/package.json", "ui/dist"]) {
    cpSync(join(built, path), join(root, "node_modules/@acme", path), { recursive: true });
  }
  const node = (...args) => run(root, process.execPath, ...args);
  return { root, print: (bundler, options) => printScreen(root, node, bundler, options) };
}

let plain;
beforeAll(async () => {
  // The last versions that run on Node 20.
  await npmInstall(tools, "tsup@8", "tsdown@0.21", "typescript@5");
  plain = await (await appWith(tsc())).print("vite", false);
  expect(plain.html.match(/<svg[^>]*><\w/g)).toHaveLength(15);
  expect(hasUndrawn(plain.code)).toEqual([true, true]);
}, 900_000);

const TSDOWN = ["--platform", "neutral"];
const OLD = ["--minify", "--target", "es2017"];

test.each([
  ["tsc for ES2017", "vite", tsc("--target", "es2017")],
  ["tsup, in chunks", "webpack", tool("tsup", "--format", "esm")],
  ["tsup, minified for ES2017", "vite", tool("tsup", "--format", "esm", "--keep-names", ...OLD)],
  ["tsdown, file by file", "vite", tool("tsdown", ...TSDOWN, "--unbundle")],
  ["tsdown, minified for ES2017", "vite", tool("tsdown", ...TSDOWN, ...OLD)],
  ['Vite\'s library mode, with "use client"', "vite", viteLibrary],
])("packages written by %s lose their undrawn names in %s", async (_, bundler, write) => {
  const compiled = await (await appWith(write)).print(bundler, {});
  expect(compiled.html).toBe(plain.html);
  expectNamesDropped(compiled);
});

test("CommonJS packages draw the same, and the report says why they are large", async () => {
  const app = await appWith(tool("tsup", "--format", "cjs"), "commonjs");
  const { html, report } = await app.print("vite", {});
  expect(html).toBe(plain.html);
  expect(report.libraryComponents).toContainEqual(
    expect.objectContaining({
      because: expect.stringContaining("CommonJS"),
      file: expect.stringContaining("@acme/icons/dist"),
    }),
  );
});

describe("with minified packages", () => {
  let app;
  beforeAll(async () => {
    app = await appWith(tool("tsup", "--format", "esm", "--minify"));
  });

  test("twins and onlyWeights apply", async () => {
    expectChanged((await app.print("vite", CHANGING)).html);
  });

  test.each([
    ["iconNames", "iconNames.filter((name) => name.startsWith('pri'))[0]"],
    ["isIconName", "isIconName(`pri${process.argv.length && 'nt'}`) ? 'print' : 'home'"],
    ["a name from outside", `JSON.parse(process.env.ICON ?? '"print"')`],
  ])("%s keeps every name, and the report names the line", async (_, name) => {
    writeFiles(app.root, {
      "src/screen.jsx": `import { iconNames, isIconName } from "@acme/icons";
        import { Button } from "@acme/ui";

        export const Screen = () => <Button icon={${name}} />;`,
    });
    const { html, report } = await app.print("vite", {});
    expect(hasUndrawn(html)).toEqual([true, false]);
    const system = report.names.find(({ kept }) => kept.includes("print"));
    expect(system).toMatchObject({ dropped: [], keepsAll: { file: "src/screen.jsx", line: 4 } });
  });
});
