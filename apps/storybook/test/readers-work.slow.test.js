import { expect, test } from "vitest";
import { eventually, serveManual } from "./open-manual.js";

const open = serveManual();
const docs = (id) => `/docs/${id}--overview`;
const background = (body) => body.evaluate((node) => getComputedStyle(node).backgroundColor);
const textOf = async (locator) => (await locator.innerText()).replaceAll(/\s+/g, " ");

const WORK = [
  {
    id: "theming-duotone-playground",
    async act(preview) {
      await preview.getByLabel("Outline").fill("#000080");
      await preview.getByLabel("Opacity").fill("0.75");
    },
    lastWord: "0.75",
    code: (preview) => preview.getByTestId("Props"),
    expected: /BellIcon.*color="#000080".*secondaryOpacity=\{0\.75\}/,
  },
  {
    id: "theming-theme-playground",
    async act(preview) {
      const level = preview.getByRole("group", { name: "Props" });
      await level.getByRole("button").click();
      await level.getByLabel("color").selectOption("crimson");
    },
    lastWord: "crimson",
    code: (preview) => preview.getByTestId("Code"),
    expected: /aria-pressed=\{true\}.*color="crimson"/,
  },
  {
    id: "find-an-icon",
    async act(preview) {
      await preview.getByRole("searchbox").fill("delete #&");
      await preview.getByRole("option", { name: "backspace" }).first().click();
      await preview.getByRole("option", { name: /^trash Phosphor/ }).click();
      await preview.getByRole("radio", { name: "emphasis" }).click();
    },
    lastWord: "emphasis",
    code: (preview) => preview.getByTestId("JSX"),
    expected: /icon=\{Trash(Icon)?\} variant="emphasis"/,
  },
  {
    id: "components-icon",
    async act(preview) {
      await preview
        .locator("tr", { hasText: /^label/ })
        .locator("textarea")
        .fill("A & B?");
      await preview.locator("select:has(option:text-is('64'))").selectOption("64");
    },
    lastWord: "64",
    code: (preview) => preview.locator("pre.prismjs"),
    expected: /size=\{64\} label=\{"A & B\?"\}/,
  },
];

test.each(WORK)("$id keeps its work through a switch, Back and a reload", async (work) => {
  const { page, preview, choose } = await open(docs(work.id));
  const isKept = () => eventually(() => textOf(work.code(preview))).toMatch(work.expected);
  await work.act(preview);
  await eventually(() => page.url()).toContain(work.lastWord);

  await choose("Icon library", "Lucide");
  await preview.locator("pre", { hasText: "lucide-react" }).waitFor();
  await isKept();

  await page.getByRole("link", { name: "Patterns" }).click();
  await preview.locator(".alert").first().waitFor();
  await page.goBack();
  await isKept();

  await page.reload();
  await isKept();
});

test("the toolbar switches theme, direction and library, and the reader stays in place", async () => {
  const { page, preview, choose } = await open(docs("conventions-variants"));
  const html = preview.locator("html");
  const place = () => html.evaluate(() => scrollY);
  await preview.getByRole("button", { name: "New invoice" }).first().waitFor();
  await preview.getByText("Show code").first().click();
  await preview.locator("pre", { hasText: "home: HouseIcon" }).waitFor();
  const heading = preview.getByRole("heading", { name: "Featured needs room" });
  const onScreen = async () => Math.round((await heading.boundingBox()).y);
  await heading.evaluate((node) => node.scrollIntoView());
  const start = await onScreen();

  await choose("Theme", "Dark");
  await eventually(() => background(preview.locator("body"))).toBe("rgb(17, 19, 24)");
  await eventually(() => background(page.locator("body"))).toBe("rgb(25, 28, 35)");
  await choose("Direction", "Right to left");
  await preview.locator(".story[dir=rtl]").first().waitFor();
  const icon = preview.locator(".story svg").first();
  expect(await icon.getAttribute("viewBox")).toBe("0 0 256 256");
  await choose("Icon library", "Tabler");
  await eventually(() => icon.getAttribute("viewBox")).toBe("0 0 24 24");
  await preview.locator("pre", { hasText: "home: IconHome" }).waitFor();
  expect(await onScreen()).toBe(start);

  await html.evaluate(() => scrollTo(0, 700));
  await page.getByRole("link", { name: "Patterns" }).click();
  await preview.locator(".alert").first().waitFor();
  expect(await place()).toBe(0);
  await page.goBack();
  await heading.waitFor();
  await eventually(place).toBe(700);
  await page.reload();
  await eventually(place).toBe(700);
});

test("a story's own view keeps a numeric size, and its Code panel follows the toolbar", async () => {
  const { page, preview, choose } = await open("/story/components-icon--playground&args=size:48");
  expect(await preview.locator(".pinned svg").getAttribute("width")).toBe("48");
  await page.getByRole("tab", { name: "Code" }).click();
  await page.locator("pre", { hasText: "@phosphor-icons/react" }).waitFor();
  await choose("Icon library", "Tabler");
  await page.locator("pre", { hasText: "IconBell" }).waitFor();
});

test("a link brings back the controls' picture, and a bad value takes nothing down", async () => {
  const args = { size: 64, variant: "none", attr: { style: "color:red", opacity: 0.5 } };
  const link = `&provider-args=${encodeURIComponent(JSON.stringify(args))}`;
  const { page, preview } = await open(docs("components-iconprovider") + link);
  await preview.locator(".pinned svg[width='64'][opacity='0.5']").first().waitFor();
  expect(await textOf(preview.locator("pre.prismjs"))).toContain('variant="featured"');
  await preview.getByRole("button", { name: "Reset controls" }).click();
  await preview.locator(".pinned svg[width='32']:not([opacity])").first().waitFor();
  await eventually(() => page.url()).not.toContain("provider-args");
});

test("a reset recovers from a value that React refuses", async () => {
  const args = encodeURIComponent(JSON.stringify({ attr: { style: { 0: "red" } } }));
  const { preview } = await open(`${docs("components-iconprovider")}&provider-args=${args}`, {
    ready: ".pinned[role=alert]",
  });
  await preview.getByRole("button", { name: "Reset controls" }).click();
  await eventually(() => preview.locator(".pinned svg").count()).toBe(5);
});

test("a link with wrong values opens the page with the usual ones", async () => {
  const duotone = "&duotone-color=nope&duotone-opacity=7&duotone-secondary=00ff00";
  const { preview } = await open(docs("theming-duotone-playground") + duotone);
  expect(await textOf(preview.getByTestId("CSS"))).toMatch(/#5468e8.*#00ff00.*0\.9/);
});
