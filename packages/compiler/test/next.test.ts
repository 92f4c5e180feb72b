import { countDifferentPixels } from "@iconlayer/test-kit";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, onTestFailed, onTestFinished, test } from "vitest";
import { BUNDLERS } from "./support/bundlers.js";
import { ADAPTER_MARKS, drawn, phosphor } from "./support/drawings.js";
import { open, show } from "./support/show.js";
import { edit, link, PACKAGE, writeFiles } from "@iconlayer/test-kit/project";

const NEXT = createRequire(import.meta.url).resolve("next/dist/bin/next");
const env = (NODE_ENV) => ({ ...process.env, NODE_ENV, NEXT_TELEMETRY_DISABLED: "1" });

/** Inside the repository, because Turbopack follows no link out of it. */
function copyApp(fixture = "next") {
  mkdirSync(join(PACKAGE, ".tmp"), { recursive: true });
  const root = mkdtempSync(join(PACKAGE, ".tmp/next-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));
  cpSync(join(PACKAGE, "test/fixtures", fixture), root, { recursive: true });
  link(root, "@iconlayer/compiler", PACKAGE);
  writeFiles(root, {
    "package.json": "{}",
    "next.config.mjs": `import withIconlayer from "@iconlayer/compiler/next";
      export default withIconlayer({ typescript: { ignoreBuildErrors: true } }, { report: "report.json" });`,
  });
  return root;
}

/** Each runs from another folder than the app's, which the plugin has to find by itself. */
async function start(mode, ...args) {
  const child = spawn(process.execPath, [NEXT, ...args, "-H", "127.0.0.1", "-p", "0"], {
    env: env(mode),
  });
  onTestFinished(async () => {
    if (child.kill()) await once(child, "exit");
  });
  let output = "";
  onTestFailed(() => console.log(output));
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  await expect.poll(() => output).toContain("Ready");
  return /http:\/\/127\.0\.0\.1:\d+/.exec(output)[0];
}

const build = (root, bundler) =>
  promisify(execFile)(process.execPath, [NEXT, "build", root, bundler], { env: env("production") });

function clientCode(root) {
  const folder = join(root, ".next/static");
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".js"))
    .map((name) => readFileSync(join(folder, name), "utf8"))
    .join();
}

async function expectPage(url) {
  const { page, messages } = await open(url);
  await page.waitForSelector("#hydrated", { timeout: 120_000 });
  expect(await drawn(page, "#like")()).toBe(phosphor("Heart", "fill"));
  expect(await drawn(page, "#hydrated")()).toBe(phosphor("Heart", "regular"));
  expect(await page.getAttribute("#anchor", "width")).toBe("40");
  // Phosphor's root works on the server, and its context still works on the client.
  expect(await drawn(page, "#server-star")()).toBe(phosphor("Star", "regular"));
  expect(await page.getAttribute("#client-star", "width")).toBe("77");
  expect(messages.filter((text) => !text.includes("404"))).toEqual([]);
  return page;
}

describe.each(["--turbopack", "--webpack"])("next %s", { timeout: 600_000 }, (bundler) => {
  test("builds with Phosphor's root in Server Components, and ships no adapter", async () => {
    const root = copyApp();
    await build(root, bundler);
    await expectPage(await start("production", "start", root));

    const client = clientCode(root);
    expect(ADAPTER_MARKS.filter((mark) => client.includes(mark))).toEqual([]);
    expect(client.split(phosphor("Heart", "fill")).length - 1).toBe(1);
    expect(client.includes(phosphor("Heart", "bold"))).toBe(false);
    expect(JSON.parse(readFileSync(join(root, "report.json"), "utf8")).icons).toHaveLength(2);
  });

  test("draws awkward code as an uncompiled build does", async () => {
    const root = copyApp("awkward");
    await BUNDLERS.esbuild(root, join(root, ".tmp"), false);
    const expected = await show(join(root, ".tmp"));
    writeFiles(root, {
      "app/layout.jsx": "export default ({ children }) => <html><body>{children}</body></html>;",
      "app/page.jsx": `"use client";
        const start = (root) => void (root && import("../src/main"));
        export default () => <div id="root" ref={start} style={{ fontSize: 40 }} />;`,
    });
    await build(root, bundler);
    const { page } = await open(await start("production", "start", root));
    await page.waitForSelector("#done", { timeout: 120_000 });
    expect(countDifferentPixels(await page.screenshot(), expected.pixels)).toBe(0);
    expect(clientCode(root).includes(phosphor("Horse", "bold"))).toBe(false);
  });

  test("shows a weight that an edit to another file makes reachable", async () => {
    const root = copyApp();
    const page = await expectPage(await start("development", "dev", root, bundler));
    // Next.js drops an update that comes before the page has subscribed, so wait for one to arrive.
    let size = 100;
    const isLive = async () => {
      if ((await page.getAttribute("#client-star", "width")) !== "77") return true;
      edit(root, "app/client.jsx", /size: \d+/, `size: ${size++}`);
      return false;
    };
    await expect.poll(isLive, { interval: 3000 }).toBe(true);
    edit(root, "app/layout.jsx", "size={40}", 'size={40} variant="emphasis"');
    await expect.poll(drawn(page, "#anchor")).toBe(phosphor("Anchor", "bold"));
    await expect.poll(drawn(page, "#hydrated")).toBe(phosphor("Heart", "bold"));
    edit(root, "app/page.jsx", /AnchorIcon/g, "AcornIcon");
    await expect.poll(drawn(page, "#anchor")).toBe(phosphor("Acorn", "bold"));
  });
});
