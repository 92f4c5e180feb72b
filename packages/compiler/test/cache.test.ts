import { edit, PACKAGE, writeFiles, writeProject } from "@iconlayer/test-kit/project";
import { execFile } from "node:child_process";
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { build } from "vite";
import { afterEach, expect, test, vi } from "vitest";
// The built plugin has a `Compiler` of its own, which cannot be watched.
import { Compiler } from "../src/hosts/compiler.js";
import iconlayer from "../src/vite.js";
import { phosphor } from "./support/drawings.js";

const FILES = {
  "main.jsx": `import { Icon } from "@iconlayer/react";
    import { HeartIcon } from "@phosphor-icons/react";
    import { Theme } from "./theme";
    export { title } from "./title";
    export default <Theme><Icon icon={HeartIcon} /></Theme>;`,
  "theme.jsx": `import { IconProvider } from "@iconlayer/react";
    export const Theme = ({ children }) => <IconProvider size={20}>{children}</IconProvider>;`,
  "title.js": 'export const title = "One";',
};

afterEach(() => vi.restoreAllMocks());

/** Builds with Vite. `planned` says whether the compiler had to read the project. */
async function buildApp(root, { plugins = [], external = [], options = {} } = {}) {
  const plan = vi.spyOn(Compiler.prototype, "project", "get").mockClear();
  const { output } = await build({
    root,
    configFile: false,
    logLevel: "error",
    plugins: [...plugins, iconlayer(options)],
    build: {
      write: false,
      sourcemap: true,
      rolldownOptions: {
        input: join(root, "main.jsx"),
        external: [/^react($|\/)/, ...external],
        preserveEntrySignatures: "strict",
      },
    },
  });
  const [{ code, map }] = output;
  return { code, mappings: map.mappings, planned: plan.mock.calls.length > 0 };
}

async function builtOnce(settings?) {
  const root = writeProject(FILES);
  return { root, first: await buildApp(root, settings) };
}

const cacheOf = (root) => join(root, "node_modules/.cache/iconlayer");
const hasFill = ({ code }) => code.includes(phosphor("Heart", "fill"));

test("a repeated build has the same code, source map and report, and makes no plan", async () => {
  const options = { report: "report.json" };
  const { root, first } = await builtOnce({ options });
  const report = readFileSync(join(root, "report.json"), "utf8");
  rmSync(join(root, "report.json"));
  expect(first.planned).toBe(true);
  expect(await buildApp(root, { options })).toEqual({ ...first, planned: false });
  expect(readFileSync(join(root, "report.json"), "utf8")).toBe(report);
});

test("an edit that has nothing to do with icons makes no plan either", async () => {
  const { root } = await builtOnce();
  edit(root, "title.js", "One", "Two");
  expect(await buildApp(root)).toMatchObject({
    code: expect.stringContaining("Two"),
    planned: false,
  });
});

test.each([
  ["an edit to another file", (root) => edit(root, "theme.jsx", "size={20}", 'variant="active"')],
  [
    "a new file",
    (root) =>
      writeFiles(root, { "more.jsx": FILES["theme.jsx"].replace("size={20}", 'weight="fill"') }),
  ],
  ["an option", () => ({ options: { keepWeights: ["fill"] } })],
  ["the bundler's externals", () => ({ external: ["@iconlayer/react"] })],
])("a weight that %s makes reachable is there in the next build", async (_, change) => {
  const { root, first } = await builtOnce();
  expect([hasFill(first), hasFill(await buildApp(root, change(root)))]).toEqual([false, true]);
});

test("a file that another plugin hands over changed is compiled anew", async () => {
  const { root } = await builtOnce();
  const widen = {
    name: "widen",
    enforce: "pre",
    transform: (code) => code.replace("{20}", "{77}"),
  };
  const cached = await buildApp(root, { plugins: [widen] });
  rmSync(cacheOf(root), { recursive: true });
  expect(await buildApp(root, { plugins: [widen] })).toEqual({ ...cached, planned: true });
  expect(cached.code).toContain("77");
});

test("a corrupt cache changes nothing, and is mended", async () => {
  const { root, first } = await builtOnce();
  for (const name of readdirSync(cacheOf(root))) {
    const path = join(cacheOf(root), name);
    writeFileSync(path, readFileSync(path).subarray(0, statSync(path).size / 2));
  }
  expect(await buildApp(root)).toEqual(first);
  expect((await buildApp(root)).planned).toBe(false);
});

test("processes that share a cache read an icon by its library's version", async () => {
  const library = (version, d) => ({
    "node_modules/react-icons/package.json": JSON.stringify({ name: "react-icons", version }),
    "node_modules/react-icons/fi/index.mjs": `export const FiHeart = () =>
      ({ type: "svg", props: { viewBox: "0 0 1 1", children: { type: "path", props: { d: "${d}" } } } });`,
  });
  const root = writeProject(
    {
      ...library("5.0.0", "M1 1"),
      "main.jsx": `import { Icon } from "@iconlayer/react"; import { FiHeart } from "react-icons/fi";
        export default <Icon icon={FiHeart} />;`,
    },
    ["@iconlayer/react", "react"],
  );
  const script = `import { Compiler } from ${JSON.stringify(pathToFileURL(join(PACKAGE, "dist/esm/internal.js")))};
    const [icon] = new Compiler({ root: process.cwd() }).plan().icons;
    console.log(icon.glyph.weights.regular[2][1].d);`;
  const read = async () => {
    const args = ["--input-type=module", "-e", script];
    return (await promisify(execFile)(process.execPath, args, { cwd: root })).stdout.trim();
  };
  expect(await Promise.all([read(), read()])).toEqual(["M1 1", "M1 1"]);
  writeFiles(root, library("5.0.0", "M2 2"));
  expect(await read()).toBe("M1 1");
  writeFiles(root, { "patches/react-icons+5.0.0.patch": "a patch" });
  expect(await read()).toBe("M2 2");
  writeFiles(root, library("5.0.1", "M3 3"));
  expect(await read()).toBe("M3 3");
});
