// A library's icon that is rendered directly, with no `Icon` in the app.
import { writeProject } from "@iconlayer/test-kit/project";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build, createServer } from "vite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import iconlayer from "../dist/esm/vite.js";
import { drawProgram } from "./support/draw-program.js";
import { drawn, phosphor } from "./support/drawings.js";
import { open } from "./support/show.js";

const BELL = 'import { BellIcon } from "@phosphor-icons/react";';

/** Changes a weight after the compiler has read the file, as no analysis can foresee. */
const turningBoldInto = (weight) => ({
  name: "another-weight",
  enforce: "post",
  transform: (code, id) =>
    /(app|main)\.[jt]sx$/.test(id) ? code.replace('"bold"', `"${weight}"`) : null,
});

async function serve(element, ...plugins) {
  vi.stubEnv("NODE_ENV", "development");
  onTestFinished(() => void vi.unstubAllEnvs());
  const root = writeProject({
    "index.html": '<div id="root"></div><script type="module" src="/main.jsx"></script>',
    "main.jsx": `${BELL} import { createRoot } from "react-dom/client";
      createRoot(document.getElementById("root")).render(${element});`,
  });
  const server = { host: "127.0.0.1", port: 0 };
  const vite = await createServer({ root, configFile: false, logLevel: "silent", plugins, server });
  onTestFinished(() => vite.close());
  await vite.listen();
  const { page, messages } = await open(vite.resolvedUrls.local[0]);
  const complaints = () => messages.filter((text) => !text.includes("404"));
  // A page that throws stays blank, and its error says more than a timeout would.
  await expect
    .poll(async () => complaints().length + (await page.locator("path").count()))
    .not.toBe(0);
  return { page, complaints };
}

test("Vite's server draws one in an app that never imports `react`", async () => {
  const { page, complaints } = await serve("<BellIcon />", iconlayer());
  expect(complaints()).toEqual([]);
  expect(await drawn(page, "#root")()).toBe(phosphor("Bell", "regular"));
});

describe("one that is asked for a weight that it has lost", () => {
  const program = (weight) => ({
    bundler: "vite",
    files: { "app.tsx": 'export default () => <><Bell weight="bold" /><Bell weight="thin" /></>;' },
    settings: () => ({ plugins: [turningBoldInto(weight)] }),
  });
  const firstPath = (markup) => / d="([^"]*)"/.exec(markup.split("</svg>")[0])?.[1];

  test.each([
    ["fill", "bold"],
    ["light", "thin"],
  ])("draws for %s the nearest, which is %s", async (asked, nearest) => {
    expect(firstPath(await drawProgram(program(asked)))).toBe(phosphor("Bell", nearest));
  });

  test("has it with keepWeights", async () => {
    const markup = await drawProgram(program("fill"), { keepWeights: ["fill"] });
    expect(firstPath(markup)).toBe(phosphor("Bell", "fill"));
  });

  test("does the same in development, and names the remedy", async () => {
    const element = '<BellIcon weight="bold" />';
    const { page, complaints } = await serve(element, iconlayer(), turningBoldInto("fill"));
    expect(await drawn(page, "#root")()).toBe(phosphor("Bell", "bold"));
    expect(complaints()).toEqual([expect.stringContaining('keepWeights: ["fill"]')]);
  });
});

test.each([
  ["leaves the library out", { external: ["@phosphor-icons/react"] }],
  ["has its default settings", {}],
  ["bundles the library", { noExternal: true }],
])("the report of a server build that %s tells what became of one", async (_, ssr) => {
  const root = writeProject({
    "main.jsx": `${BELL} import { renderToString } from "react-dom/server";
      console.log(renderToString(<BellIcon weight="fill" />));`,
  });
  const { output } = await build({
    root,
    configFile: false,
    logLevel: "silent",
    ssr,
    plugins: [iconlayer({ report: "report.json" })],
    build: { ssr: "main.jsx", write: false },
  });
  const [{ code }] = output;
  const isPruned =
    code.includes(phosphor("Bell", "fill")) && !code.includes(phosphor("Bell", "thin"));
  const { icons, libraryComponents } = JSON.parse(readFileSync(join(root, "report.json"), "utf8"));
  const lists = (entries) => entries.some(({ name }) => name.startsWith("BellIcon"));
  expect(lists(icons)).toBe(isPruned);
  if (isPruned) expect(lists(libraryComponents)).toBe(false);
});
