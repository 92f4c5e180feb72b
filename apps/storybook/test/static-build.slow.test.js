import { readFileSync } from "node:fs";
import { launchBrowser } from "@iconlayer/test-kit";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { BUILD, serveBuild } from "../scripts/serve-build.js";

const entries = Object.values(JSON.parse(readFileSync(`${BUILD}/index.json`, "utf8")).entries);
const pages = entries.filter(({ tags }) => tags.includes("dev"));
const problems = [];
let server, browser, page, preview;

beforeAll(async () => {
  [server, browser] = await Promise.all([serveBuild(), launchBrowser()]);
  page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  page.setDefaultTimeout(90_000);
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => {
    if (message.type() === "error") problems.push(`${message.text()} ${message.location().url}`);
  });
  await page.route(
    (url) => url.origin !== server.url,
    (route) => {
      problems.push(`Left the server: ${route.request().url()}`);
      return route.abort();
    },
  );
  // The stories project has run the accessibility checks already.
  await page.goto(`${server.base}?path=/docs/introduction--overview&globals=a11y.manual:!true`);
  preview = page.frameLocator("#storybook-preview-iframe");
  await preview.locator("h1", { hasText: "Say what an icon means" }).waitFor();
});

afterEach(() => expect(problems.splice(0)).toEqual([]));
afterAll(() => Promise.all([browser?.close(), server?.close()]));

const PATIENT = { timeout: 90_000 };

/** Storybook reloads its whole frame if it has to remove a story that is still being drawn. */
async function untilStoriesAreDrawn() {
  await expect.poll(() => preview.locator(".sb-story:not(:has(.story))").count(), PATIENT).toBe(0);
  const isDrawing = () =>
    window.__STORYBOOK_PREVIEW__.storyRenders.some((each) => each.isPending());
  await expect.poll(() => preview.locator("body").evaluate(isDrawing), PATIENT).toBe(false);
}

/** Opens a page as a link does, and waits until all its stories have been drawn and played. */
async function open({ id, type }) {
  if (page.url().includes(id)) return;
  await preview.locator("body").evaluate(
    (_body, { id, type }) =>
      new Promise((resolve, reject) => {
        const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
        const done = type === "docs" ? "docsRendered" : "storyRendered";
        channel.on(done, (rendered) => rendered === id && resolve());
        for (const event of ["storyMissing", "storyThrewException", "playFunctionThrewException"]) {
          channel.once(event, (error) => reject(new Error(`${event}: ${error?.message}`)));
        }
        channel.emit("selectStory", { storyId: id, viewMode: type });
      }),
    { id, type },
  );
  await untilStoriesAreDrawn();
}

test.each(pages)("$id opens with no error and no outside request", async (entry) => {
  await open(entry);
  const root = preview.locator(entry.type === "docs" ? "#storybook-docs" : "#storybook-root");
  await root.locator("svg[data-iconlayer]").first().waitFor();

  const links = await root.locator("a[href*='path=']").evaluateAll((all) => all.map((a) => a.href));
  const targets = links.map((link) => new URL(link).searchParams.get("path").split("/").pop());
  expect(pages.map(({ id }) => id)).toEqual(expect.arrayContaining(targets));

  await page.locator("#storybook-preview-iframe").evaluate(({ style }) => (style.width = "375px"));
  const overflow = () => preview.locator("html").evaluate((html) => html.scrollWidth - innerWidth);
  await expect.poll(overflow, { timeout: 10_000 }).toBeLessThanOrEqual(0);
  await page.locator("#storybook-preview-iframe").evaluate(({ style }) => (style.width = ""));
});

test("a control changes the icon and its code, and the icon stays in sight", async () => {
  await open({ id: "components-icon--overview", type: "docs" });
  const icon = preview.locator(".pinned svg");
  await preview.locator("select:has(option:text-is('64'))").selectOption("64");
  await expect.poll(() => icon.getAttribute("width"), PATIENT).toBe("64");
  await preview.locator("pre", { hasText: "size={64}" }).waitFor();

  await preview.locator("tr", { hasText: "Class names" }).scrollIntoViewIfNeeded();
  expect(await icon.evaluate((node) => scrollY > 0 && node.getBoundingClientRect().top > 0)).toBe(
    true,
  );
});

test("a control from iconArgType lists the names, and its code can be pasted", async () => {
  await open({ id: "guides-documenting-a-system--overview", type: "docs" });
  const code = preview.locator(".sbdocs-preview pre.prismjs");
  await preview.locator("tr", { hasText: /^icon/ }).locator("select").selectOption("delete");
  await expect
    .poll(async () => (await code.innerText()).replaceAll(/\s+/g, " "), PATIENT)
    .toBe('<MenuButton badge={<Icon name="notifications" />} icon={icons.delete} name="folder" />');
});
