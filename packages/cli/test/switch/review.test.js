import { launchBrowser } from "@iconlayer/test-kit";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { createProject } from "../support/run-cli.js";
import { MANIFEST } from "./support.js";

const ARGS = ["switch", "--from", "lucide", "--to", "heroicons"];

test("a designer chooses by mouse and keyboard, and the saved file is the map", async () => {
  const project = createProject({
    "package.json": MANIFEST,
    "app.tsx": `import { Heart, MailPlus, Menu, Rat, StarOff } from "lucide-react";
      export const a = [<Heart />, <MailPlus />, <Menu />, <Rat />, <StarOff />, <StarOff />];`,
  });
  await project.run(...ARGS, "--review", "sheet.html");
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const url = pathToFileURL(project.path("sheet.html")).href;
  await page.goto(url);

  const order = await page.locator("h3").allTextContents();
  expect(order).toEqual(["Rat", "StarOff", "MailPlus", "Heart", "Menu"]);
  expect(await page.locator('[data-from="StarOff"] .old').innerText()).toContain("2 uses");
  expect(await page.getByRole("status").innerText()).toBe("2 of 5 decided");
  const group = (name) => page.getByRole("radiogroup", { name: `New icon for ${name}` });

  await group("Heart").getByRole("radio", { name: "Keep the old" }).click();
  await page.getByLabel("Another name for Rat").fill("Mouse");
  await page.getByRole("button", { name: "Save choices" }).click();
  expect(await page.locator(":focus:invalid").count()).toBe(1);
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type("BugAntIcon");
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  const second = await group("StarOff").getByRole("radio").nth(1).getAttribute("value");
  await page.getByRole("button", { name: "Accept the likely ones" }).click();

  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save choices" }).press("Enter");
  await (await download).saveAs(project.path("choices.json"));
  expect(JSON.parse(project.read("choices.json"))).toEqual({
    Rat: "BugAntIcon",
    StarOff: second,
    MailPlus: "EnvelopeIcon",
    Heart: null,
    Menu: "Bars3Icon",
  });
  expect(requests).toEqual([url]);

  await project.run(...ARGS, "--map", "choices.json", "--write");
  expect(project.read("app.tsx")).toContain('import { Heart } from "lucide-react";');
  expect(project.read("app.tsx")).toContain(`<${second} `);
});
