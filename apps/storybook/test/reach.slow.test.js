import { expect, test } from "vitest";
import { eventually, serveManual } from "./open-manual.js";

const open = serveManual();

test.each(["icon", "iconprovider"])("the pinned %s hides no focused control", async (name) => {
  const { page, preview } = await open(`/docs/components-${name}--overview`);
  await preview.locator("select:has(option:text-is('96'))").selectOption("96");
  await preview.locator(".pinned svg[width='96']").first().waitFor();
  const controls = preview.locator(".docblock-argstable tbody :is(select, button, textarea)");
  const count = await controls.count();
  expect(count).toBeGreaterThan(12);

  // Going up, a browser scrolls a control no further than to the top of the page.
  await controls.last().focus();
  const hidden = [];
  for (let step = 1; step < count; step++) {
    await page.keyboard.press("Shift+Tab");
    const id = await preview.locator("html").evaluate(() => {
      const { bottom } = document.querySelector(".sbdocs-preview").getBoundingClientRect();
      const control = document.activeElement;
      return control.getBoundingClientRect().top < bottom ? control.outerHTML : undefined;
    });
    if (id) hidden.push(id);
  }
  expect(hidden).toEqual([]);
});

test.each([
  ["find-an-icon", "[aria-label=Library] label", ":has(:checked)"],
  ["theming-duotone-playground", ".presets button", "[aria-pressed=true]"],
])("in forced colours, what is chosen in %s has a heavier edge", async (id, all, chosen) => {
  const { preview } = await open(`/docs/${id}--overview`, { forcedColors: "active" });
  const edgeOf = (selector) =>
    preview
      .locator(selector)
      .first()
      .evaluate((node) => {
        const { outlineStyle, outlineWidth, borderTopWidth } = getComputedStyle(node);
        return parseFloat(outlineStyle === "none" ? borderTopWidth : outlineWidth);
      });
  expect(await edgeOf(all + chosen)).toBeGreaterThan(2 * (await edgeOf(`${all}:not(${chosen})`)));
});

test("the finder says when icons did not load, and tries again with the same search", async () => {
  const shards = /assets\/\d+-[\w-]+\.js/;
  const { page, preview } = await open("/docs/find-an-icon--overview&finder-query=bell", {
    globals: "library:tabler",
    before: (tab) => tab.route(shards, (route) => route.abort()),
  });
  const alert = preview.getByRole("alert");
  await alert.getByText("Some icons did not load").waitFor();
  await page.unroute(shards);
  await alert.getByRole("button", { name: "Try again" }).click();
  await preview.locator(".il-picture svg[viewBox='0 0 24 24'] path").first().waitFor();
  expect(await preview.getByTestId("JSX").innerText()).toContain("IconBell");
  expect(await alert.count()).toBe(0);
});

test("the remote example drops its error after a good retry", async () => {
  const { page, preview } = await open("/docs/guides-loading-at-run-time--overview");
  const error = preview.getByText("Attempt 1");
  await error.waitFor();
  const body = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="4"/></svg>';
  await page.route("**/sign-in.html", (to) => to.fulfill({ contentType: "image/svg+xml", body }));
  await preview.getByRole("button", { name: "Retry" }).click();
  await preview.locator("svg[viewBox='0 0 9 9']").waitFor();
  await eventually(() => error.count()).toBe(0);
});
