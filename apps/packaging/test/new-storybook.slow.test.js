import { launchBrowser, serve } from "@iconlayer/test-kit";
import { writeFiles } from "@iconlayer/test-kit/project";
import { readdirSync, rmSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { extname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createConsumer } from "./support/consumer.js";
import { makeTemp, packAll, readManifest, root, run } from "./support/workspace.js";

const FILES = {
  ".storybook/main.mjs": `export default {
    framework: "@storybook/react-vite",
    stories: ["../icons.mdx"],
    addons: ["@storybook/addon-docs"],
  };`,
  ".storybook/preview.mjs": `export default {
    globalTypes: { brand: { description: "Brand", toolbar: { title: "Brand", items: ["one", "two"] } } },
  };`,
  "icons.js": `
    import { createIconSystem } from "@iconlayer/react";
    import { ArrowLeft, Pencil, Trash } from "lucide-react";
    export const system = createIconSystem({
      icons: { edit: Pencil, delete: Trash, back: ArrowLeft },
      aliases: { trash: "delete" },
      directional: ["back"],
      sizes: { hero: { size: 48, strokeWidth: 1 } },
      colors: { danger: "red" },
    });`,
  "icons.mdx": [
    'import { ColorTable, IconGallery, SizeTable, VariantTable } from "@iconlayer/storybook";',
    'import { system } from "./icons.js";',
    "",
    '<IconGallery system={system} notes={{ delete: { usage: "For good.", keywords: ["bin"] } }} />',
    "<VariantTable system={system} />",
    "<SizeTable system={system} />",
    "<ColorTable system={system} />",
  ].join("\n"),
};

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** Builds a Storybook that has only what the docs say to install, and returns its folder. */
async function buildStorybook() {
  const packed = makeTemp();
  onTestFinished(() => rmSync(packed, { recursive: true, force: true }));
  await packAll(packed);
  const tarballs = readdirSync(packed)
    .filter((name) => /^iconlayer-(core|adapters|svg|react|storybook)-/.test(name))
    .map((name) => join(packed, name));
  const { version } = readManifest(join(root, "apps/storybook/node_modules/storybook"));
  const storybook = ["storybook", "@storybook/react-vite", "@storybook/addon-docs"];
  const project = await createConsumer(
    ...tarballs,
    ...storybook.map((name) => `${name}@${version}`),
    ...["vite@8", "react@18", "react-dom@18"],
  );
  onTestFinished(() => rmSync(project, { recursive: true, force: true }));
  writeFiles(project, FILES);
  await run(project, "npx", "storybook", "build", "--disable-telemetry", "--quiet");
  return join(project, "storybook-static");
}

test("the doc blocks work in a new Storybook, and the gallery keeps its search there", async () => {
  const built = await buildStorybook();
  const server = await serve(async (request, response) => {
    const file = join(built, new URL(request.url, server.url).pathname);
    const body = await readFile(file).catch(() => undefined);
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    response.writeHead(body ? 200 : 404, { "content-type": type }).end(body);
  });
  const browser = await launchBrowser();
  onTestFinished(() => Promise.all([browser.close(), server.close()]));
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.setDefaultTimeout(90_000);
  await page.goto(`${server.url}/index.html?path=/docs/icons--docs`);
  const preview = page.frameLocator("#storybook-preview-iframe");

  await preview.getByRole("option", { name: "back Directional" }).waitFor();
  expect(await preview.locator(".il-search [role=status]").innerText()).toBe("3 found");
  const hero = preview.getByRole("row", { name: "hero 48px, stroke 1" }).locator("svg").first();
  expect(await hero.getAttribute("stroke-width")).toBe("1");
  expect(await preview.locator(".il-table").count()).toBe(3);

  await preview.getByRole("searchbox").fill("bin");
  await page.waitForURL(/gallery-query=bin/);
  const before = await preview.getByRole("searchbox").elementHandle();
  await page.getByRole("button", { name: /Brand/ }).click();
  await page.getByRole("option", { name: "two" }).click();
  // Storybook mounts the page afresh after a switch.
  await before.waitForElementState("hidden");
  await preview.getByText("For good.").waitFor();
  await page.reload();
  await preview.getByText("For good.").waitFor();
  expect(errors).toEqual([]);
});
