import { edit } from "@iconlayer/test-kit/project";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFailed, onTestFinished } from "vitest";
import { ADAPTER_MARKS, drawn, phosphor } from "./drawings.js";
import { open } from "./show.js";

export const NEXT_CONFIG = `import withIconlayer from "@iconlayer/compiler/next";
  export default withIconlayer({ typescript: { ignoreBuildErrors: true } }, { report: "report.json" });`;

const nextOf = (root) => createRequire(join(root, "package.json")).resolve("next/dist/bin/next");
const env = (NODE_ENV) => ({ ...process.env, NODE_ENV, NEXT_TELEMETRY_DISABLED: "1" });

/** Each runs from another folder than the app's, which the plugin has to find by itself. */
export async function start(mode, command, root, ...flags) {
  const child = spawn(
    process.execPath,
    [nextOf(root), command, root, ...flags, "-H", "127.0.0.1", "-p", "0"],
    {
      env: env(mode),
    },
  );
  onTestFinished(async () => {
    if (child.kill()) await once(child, "exit");
  });
  let output = "";
  onTestFailed(() => console.log(output));
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  await expect.poll(() => output).toContain("Ready");
  return /http:\/\/127\.0\.0\.1:\d+/.exec(output)[0];
}

export const build = (root, ...flags) =>
  promisify(execFile)(process.execPath, [nextOf(root), "build", root, ...flags], {
    env: env("production"),
  });

export function clientCode(root) {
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

/** Builds and serves the `next` fixture. */
export async function expectLeanBuild(root, ...flags) {
  await build(root, ...flags);
  await expectPage(await start("production", "start", root));

  const client = clientCode(root);
  expect(ADAPTER_MARKS.filter((mark) => client.includes(mark))).toEqual([]);
  expect(client.split(phosphor("Heart", "fill")).length - 1).toBe(1);
  expect(client.includes(phosphor("Heart", "bold"))).toBe(false);
  const { icons } = JSON.parse(readFileSync(join(root, "report.json"), "utf8"));
  const names = icons.map(({ name }) => name.split(" ")[0]);
  expect(names.sort()).toEqual(["AnchorIcon", "HeartIcon", "StarIcon"]);
}

/** Edits the `next` fixture under a development server. */
export async function expectEditsToShow(root, ...flags) {
  const page = await expectPage(await start("development", "dev", root, ...flags));
  // Next.js drops an update that comes before the page has subscribed, so wait for one to arrive.
  let size = 100;
  // Ever longer pauses, since on a busy machine each edit would overtake the one before.
  let pause = 1000;
  let nextEdit = 0;
  const isLive = async () => {
    if ((await page.getAttribute("#client-star", "width")) !== "77") return true;
    if (Date.now() < nextEdit) return false;
    edit(root, "app/client.jsx", /size: \d+/, `size: ${size++}`);
    nextEdit = Date.now() + (pause *= 2);
    return false;
  };
  await expect.poll(isLive, { interval: 200 }).toBe(true);
  edit(root, "app/layout.jsx", "size={40}", 'size={40} variant="emphasis"');
  await expect.poll(drawn(page, "#anchor")).toBe(phosphor("Anchor", "bold"));
  await expect.poll(drawn(page, "#hydrated")).toBe(phosphor("Heart", "bold"));
  edit(root, "app/page.jsx", /AnchorIcon/g, "AcornIcon");
  await expect.poll(drawn(page, "#anchor")).toBe(phosphor("Acorn", "bold"));
}
