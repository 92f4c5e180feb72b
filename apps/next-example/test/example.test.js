import {
  BookmarkSimpleIcon,
  HeartIcon,
  CompassIcon,
  FirstAidKitIcon,
  QuestionIcon,
  StarIcon,
} from "@phosphor-icons/react/ssr";
import { IconHeartFilled } from "@tabler/icons-react";
import { Tent } from "lucide-react";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, inject, test } from "vitest";
import { measure, visit } from "./visit.js";

const BRAND = "rgb(23, 114, 74)";
const MUTED = "rgb(92, 106, 96)";
const outline = (icon, weight) =>
  / d="([^"]+)"/.exec(renderToStaticMarkup(createElement(icon, { weight })))[1];
const text = async (path, headers) => (await fetch(inject("url") + path, { headers })).text();
const count = (haystack, needle) => haystack.split(needle).length - 1;

async function scriptsOf(path) {
  const sources = new Set((await text(path)).match(/\/_next\/static\/[^"\\]+\.js/g));
  expect(sources.size).toBeGreaterThan(0);
  return (await Promise.all([...sources].map((source) => text(source)))).join("\n");
}

test("is built with Turbopack", () => {
  expect(inject("buildOutput")).toContain("Turbopack");
});

test("the current tab is active, and follows navigation", async () => {
  const page = await visit("/");
  const explore = async () => (await measure(page, ".tabs svg"))[0];
  expect(await explore()).toMatchObject({
    size: 24,
    color: BRAND,
    shapes: expect.stringContaining(outline(CompassIcon, "fill")),
  });
  await page.getByRole("link", { name: "Saved" }).click();
  await expect.poll(explore).toMatchObject({
    color: MUTED,
    shapes: expect.stringContaining(outline(CompassIcon, "light")),
  });
});

test("the current tab is active before any script has run", async () => {
  const page = await visit("/", { javaScriptEnabled: false });
  const [explore, saved] = await measure(page, ".tabs svg");
  expect(explore.shapes).toContain(outline(CompassIcon, "fill"));
  expect(saved.shapes).toContain(outline(BookmarkSimpleIcon, "light"));
  expect(saved.shapes).not.toContain(outline(BookmarkSimpleIcon, "fill"));
});

test("server icons of five libraries obey nested providers, the variant included", async () => {
  const page = await visit("/gear");
  const [packed, resting] = [
    await measure(page, "#packed svg"),
    await measure(page, "#to-pack svg"),
  ];
  expect(packed.map(({ size, color }) => [size, color])).toEqual(Array(6).fill([32, BRAND]));
  expect(resting.map(({ size, color }) => [size, color])).toEqual(Array(6).fill([32, MUTED]));
  expect(packed[0].shapes).toContain(outline(FirstAidKitIcon, "fill"));
  packed.forEach(({ shapes }, at) => expect(shapes).not.toBe(resting[at].shapes));
  expect(resting[5].shapes).toContain(outline(Tent));
});

test("a server-only component with a hook obeys the root layout's provider", async () => {
  const page = await visit("/");
  expect(await measure(page, "[data-testid=logo].icon")).toMatchObject([
    { size: 32, color: BRAND },
  ]);
});

test("the like button draws a glyph that it got from the server", async () => {
  const page = await visit("/");
  await page.getByRole("button", { name: "Like Larch Ridge" }).click();
  expect(await measure(page, ".like[aria-pressed=true] svg")).toMatchObject([
    {
      size: 20,
      color: "rgb(208, 43, 82)",
      shapes: expect.stringContaining(outline(IconHeartFilled)),
    },
  ]);
  expect(await scriptsOf("/")).not.toContain(outline(IconHeartFilled));
});

test("the dark and right-to-left switches reach server icons", async () => {
  const page = await visit("/saved");
  const layer = () =>
    page.$eval(".empty > svg > :first-child", (path) => getComputedStyle(path).opacity);
  expect(await measure(page, ".empty svg")).toMatchObject([
    { size: 72, color: BRAND },
    { isFlipped: false },
  ]);
  expect(await layer()).toBe("0.2");
  await page.getByRole("switch", { name: "Dark" }).click();
  await page.getByRole("switch", { name: "Right to left" }).click();
  expect(await measure(page, ".empty svg")).toMatchObject([
    { color: "rgb(95, 211, 154)", isFlipped: false },
    { isFlipped: true },
  ]);
  expect(await layer()).toBe("0.35");
});

test("fifty stars are sent once in their two weights, and unused icons not at all", async () => {
  const html = await text("/");
  const payload = html.match(/<script>self\.__next_f\.push.*?<\/script>/gs).join("");
  expect(count(html, outline(StarIcon, "fill")) + count(html, outline(StarIcon, "light"))).toBe(
    50 + 2,
  );
  expect(
    ["fill", "light", "regular", "bold"].map((weight) => count(payload, outline(StarIcon, weight))),
  ).toEqual([1, 1, 0, 0]);
  for (const unused of [HeartIcon, QuestionIcon]) expect(payload).not.toContain(outline(unused));
});

test("the static page has its icons, and no Iconlayer code in its scripts", async () => {
  const page = await visit("/static", { javaScriptEnabled: false });
  expect((await measure(page, ".rules svg")).map(({ size, color }) => [size, color])).toEqual(
    Array(4).fill([32, BRAND]),
  );
  expect(await scriptsOf("/")).toContain("data-iconlayer");
  expect(await scriptsOf("/static")).not.toMatch(/iconlayer/i);
});
