import { defineIcon } from "@iconlayer/react";
import {
  Bird,
  CircleDashed,
  FlameKindling,
  MountainSnow,
  TentTree,
  Trash,
  Wind,
} from "lucide-react";
import { expect, inject, test } from "vitest";
import { measure, visit } from "./visit.js";

const outline = (icon) => /"d":"([^"]+)/.exec(JSON.stringify(defineIcon(icon)))[1];
const drawn = (page, selector) =>
  page.$$eval(selector, (icons) =>
    icons.map((svg) => svg.querySelector("path")?.getAttribute("d")),
  );

/** How many of the scripts that a page has loaded hold a text. */
async function scriptsWith(page, text) {
  const urls = await page.evaluate(() =>
    performance.getEntriesByType("resource").map((e) => e.name),
  );
  const scripts = [...new Set(urls)].filter((url) => new URL(url).pathname.endsWith(".js"));
  const bodies = await Promise.all(scripts.map(async (url) => (await fetch(url)).text()));
  return bodies.filter((body) => body.includes(text)).length;
}

const SHARD = '{"iconlayer":1,"weights"';
const INDEX = '["flame-kindling","FlameKindling"';

test("names from data are drawn without JavaScript, in any spelling and under the provider", async () => {
  const page = await visit("/cms", { javaScriptEnabled: false });
  expect(await drawn(page, ".posts svg")).toEqual(
    [MountainSnow, TentTree, Wind, Bird, CircleDashed].map(outline),
  );
  expect((await measure(page, ".posts svg")).map(({ size }) => size)).toEqual([32, 32, 32, 32, 32]);
  expect(await drawn(page, ".composer svg")).toEqual([outline(FlameKindling)]);
});

test("the browser loads one shard, for the Client Component's icon, and no index", async () => {
  const page = await visit("/cms");
  await expect.poll(() => scriptsWith(page, SHARD), { timeout: 60_000 }).toBe(1);
  expect(await scriptsWith(page, INDEX)).toBe(0);
});

test("hydration keeps the server's icon while its shard is held back", async () => {
  const page = await visit("/");
  const { promise: released, resolve: release } = deferred();
  const { promise: asked, resolve: ask } = deferred();
  await page.route("**/*.js", async (route) => {
    const response = await route.fetch();
    if ((await response.text()).includes(SHARD)) {
      ask();
      await released;
    }
    await route.fulfill({ response });
  });
  await page.addInitScript(() => {
    window.blanks = 0;
    new MutationObserver(() => {
      // While the HTML is being parsed, an element can be seen before its children.
      if (document.readyState === "loading") return;
      if (!document.querySelector(".composer header svg path")) window.blanks++;
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto(`${inject("url")}/cms`, { waitUntil: "domcontentloaded" });
  await asked;

  // Updates from a parent and from a provider, either of which ends a suspended hydration.
  await page.getByRole("button", { name: "Change icon" }).click();
  await page.getByRole("switch").first().click();
  await page.getByRole("searchbox").waitFor();
  const first = await page.$(".composer header svg");
  const serversShape = await first.$("path");
  expect(await drawn(page, ".composer header svg")).toEqual([outline(FlameKindling)]);

  release();
  await page.waitForFunction((shape) => !shape.isConnected, serversShape);
  expect(await first.evaluate((svg) => svg.isConnected)).toBe(true);
  expect(await drawn(page, ".composer header svg")).toEqual([outline(FlameKindling)]);
  expect(await page.evaluate(() => window.blanks)).toBe(0);
  await page.unrouteAll({ behavior: "wait" });
});

test("the picker finds an icon by its meaning, and draws the choice", async () => {
  const page = await visit("/cms");
  await page.getByRole("button", { name: "Change icon" }).click();
  await page.getByRole("searchbox").fill("garbage");
  await page.getByRole("button", { name: "trash", exact: true }).click();
  await expect
    .poll(() => drawn(page, ".composer header svg"), { timeout: 60_000 })
    .toEqual([outline(Trash)]);
  expect(await scriptsWith(page, INDEX)).toBe(1);
  await page.locator(".picker label svg path").first().waitFor({ state: "attached" });
});

function deferred() {
  let resolve;
  return { promise: new Promise((settle) => (resolve = settle)), resolve };
}
