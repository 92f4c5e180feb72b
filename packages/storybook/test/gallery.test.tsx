import { createIconSystem } from "@iconlayer/react";
import { createIconSystem as createStaticSystem } from "@iconlayer/react/static";
import { expect, onTestFinished, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { IconGallery } from "../src/index.js";
import { dot, options, radiusIn, render, system } from "./support.js";

const tiles = () => [...document.querySelectorAll("[role=option]")];
const shown = () => tiles().map((tile) => tile.textContent.trim());
const selected = () =>
  document.getElementById(
    page.getByRole("listbox").element().getAttribute("aria-activedescendant"),
  );
const code = (title = "JSX") => page.getByTestId(title).element().textContent;
const search = (text) => page.getByRole("searchbox").fill(text);

test.each([
  ["root", system],
  ["static", createStaticSystem(options)],
])("it lists a %s system's names, then its aliases, with no complaint", async (_, given) => {
  const complaints = [vi.spyOn(console, "warn"), vi.spyOn(console, "error")];
  onTestFinished(() => vi.restoreAllMocks());
  render(<IconGallery system={given} />);
  await expect.poll(shown).toEqual(["delete", "download", "arrow-left", "trash Deprecated"]);
  expect(tiles().map(radiusIn)).toEqual([1, 2, 3, 1]);
  expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([]);
});

test.each([
  ["load", ["download"]],
  ["ArrowLeft", ["arrow-left"]],
  ["dowload", ["download"]],
  ["trash", ["trash Deprecated", "delete"]],
  ["(.*", []],
])("a search for %s finds %j", async (query, names) => {
  render(<IconGallery system={system} />);
  await search(query);
  await expect.poll(shown).toEqual(names);
  expect(page.getByRole("status").element().textContent).toBe(`${names.length} found`);
});

test("an alias gives the code for its current name, in the chosen variant", async () => {
  const write = vi.spyOn(navigator.clipboard, "writeText").mockResolvedValue();
  render(<IconGallery system={system} from="@acme/icons" />);
  await page.getByRole("option", { name: "trash" }).click();
  await page.getByRole("radio", { name: "solid" }).click();
  expect(tiles().map(radiusIn)).toEqual([1.5, 2.5, 3.5, 1.5]);
  expect(code("Import")).toBe('import { Icon } from "@acme/icons";');
  await page.getByRole("button", { name: "Copy JSX" }).click();
  expect(write).toHaveBeenLastCalledWith('<Icon name="delete" variant="solid" />');
});

test("the code draws what is shown, whatever the system's default and its names", async () => {
  const icons = { 'a "b" <i>': dot(1) };
  render(<IconGallery system={createIconSystem({ icons, defaults: { variant: "active" } })} />);
  expect([code(), radiusIn(selected())]).toEqual(['<Icon name={"a \\"b\\" <i>"} />', 1.5]);
  await page.getByRole("radio", { name: "default" }).click();
  expect([code(), radiusIn(selected())]).toEqual([expect.stringContaining('variant="default"'), 1]);
});

test("2,000 names are reached by keyboard, with only those in view in the page", async () => {
  const icons = Object.fromEntries(Array.from({ length: 2000 }, (_, at) => [`n${at}`, dot(at)]));
  render(<IconGallery system={createIconSystem({ icons })} />);
  page.getByRole("searchbox").element().focus();
  await userEvent.keyboard("{ArrowDown}{ArrowRight}");
  expect(code()).toBe('<Icon name="n1" />');

  const above = selected().getBoundingClientRect();
  await userEvent.keyboard("{ArrowDown}");
  const below = selected().getBoundingClientRect();
  expect([below.left, below.top > above.top]).toEqual([above.left, true]);

  await userEvent.keyboard("{End}");
  await expect.element(selected()).toBeInViewport();
  expect(radiusIn(selected())).toBe(1999);
  expect(tiles().length).toBeLessThan(100);

  await userEvent.keyboard("{Tab}{ArrowRight}");
  expect(code()).toBe('<Icon name="n1999" variant="inactive" />');
});

test("a system without names says so", () => {
  const container = render(<IconGallery system={createIconSystem({})} />);
  expect(container.querySelector("strong").textContent).toBe("This system has no names");
});
