import { createIconSystem, defineIcon } from "@iconlayer/react";
import { createIconSystem as createStaticSystem } from "@iconlayer/react/static";
import { flushSync } from "react-dom";
import { renderToString } from "react-dom/server";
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
const notes = { delete: { usage: "Removes <b>for good</b>.", keywords: ["remove"] } };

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
  ["", ["delete", "download", "arrow-left", "trash Deprecated"], 3],
  ["load", ["download"], 1],
  ["ArrowLeft", ["arrow-left"], 1],
  ["dowload", ["download"], 1],
  ["trash", ["trash Deprecated", "delete"], 1],
  ["emov", ["delete"], 1],
  ["remove", ["delete"], 1],
  ["(.*", [], 0],
])("a search for %j finds %j, and counts no alias", async (query, names, count) => {
  render(<IconGallery system={system} notes={notes} />);
  await search(query);
  await expect.poll(shown).toEqual(names);
  expect(page.getByRole("status").element().textContent).toBe(`${count} found`);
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

test("a name and its alias show its usage note, as text", async () => {
  const container = render(<IconGallery system={system} notes={notes} />);
  expect(container.innerText).toContain("Removes <b>for good</b>.");
  await page.getByRole("option", { name: "download" }).click();
  expect(container.innerText).not.toContain("Removes");
  await page.getByRole("option", { name: "trash" }).click();
  expect(container.innerText).toContain("Removes");
});

test("a directional name says so, whether the system or its icon makes it one", () => {
  const icons = { back: dot(1), undo: defineIcon(dot(2), { directional: true }), play: dot(3) };
  const directional = createIconSystem({ icons, directional: ["back"], strict: true });
  const container = render(<IconGallery system={directional} />);
  expect(container.innerText).toContain("It flips in right-to-left text.");
  return expect.poll(shown).toEqual(["back Directional", "undo Directional", "play"]);
});

test("a note for no name is pointed out, and a note of the wrong shape is refused", () => {
  render(<IconGallery system={system} notes={{ ...notes, trash: { usage: "Old" } }} />);
  expect(page.getByRole("alert").element().textContent).toContain("no icon named trash.");
  for (const note of ["Removes", ["remove"], { keywords: "remove" }, { usage: {} }]) {
    expect(() => renderToString(<IconGallery system={system} notes={{ delete: note }} />)).toThrow(
      'the note for "delete"',
    );
  }
});

test("the chosen size is in the picture and in the code", async () => {
  const container = render(<IconGallery system={system} />);
  await page.getByRole("radio", { name: "hero" }).click();
  const { width } = container.querySelector(".il-picture svg").getBoundingClientRect();
  expect([code(), width]).toEqual(['<Icon name="delete" size="hero" />', 64]);
});

test("Enter goes to the results and then copies, and other code is not called copied", async () => {
  const write = vi.spyOn(navigator.clipboard, "writeText").mockResolvedValue();
  const container = render(<IconGallery system={system} from="@acme/icons" />);
  page.getByRole("searchbox").element().focus();
  await userEvent.keyboard("{Enter}{ArrowRight}{Enter}");
  expect(write).toHaveBeenLastCalledWith('<Icon name="download" />');
  await expect.poll(() => container.innerText).toContain("Copied");
  flushSync(() => tiles()[0].click());
  expect(container.innerText).not.toContain("Copied");
});

test("on a phone, a tap brings the details into view, with each label on one line", async () => {
  await page.viewport(320, 480);
  onTestFinished(() => page.viewport(1000, 800));
  const container = render(<IconGallery system={system} />);
  await page.getByRole("option", { name: "download" }).click();
  await expect.element(container.querySelector(".il-picture")).toBeInViewport({ ratio: 1 });
  const linesOf = ({ lastChild }) => {
    const range = new Range();
    range.selectNode(lastChild);
    return range.getClientRects().length;
  };
  expect(new Set([...container.querySelectorAll("label")].map(linesOf))).toEqual(new Set([1]));
});

test("in Storybook the reader's choices are in the address, and come back from it", async () => {
  const start = location.href;
  vi.stubGlobal("__STORYBOOK_PREVIEW__", {});
  onTestFinished(() => {
    vi.unstubAllGlobals();
    history.replaceState(null, "", start);
  });
  const odd = "a&b #c=100% ~20~ 🙂";
  const icons = Object.fromEntries(
    Array.from({ length: 200 }, (_, at) => [`${odd}${at}`, dot(at)]),
  );
  const gallery = <IconGallery system={createIconSystem({ icons })} urlKey="shop" />;
  const first = render(gallery);
  await search(odd);
  await userEvent.keyboard("{Enter}{End}{Tab}{ArrowRight}");
  await expect.poll(() => location.search).toContain("shop-variant=inactive");
  expect(location.search.slice(new URL(start).search.length)).toMatch(/^[\w.~&=-]+$/);
  const chosen = code();

  first.remove();
  render(gallery);
  expect([page.getByRole("searchbox").element().value, code()]).toEqual([odd, chosen]);
  await expect.element(selected()).toBeInViewport();
});

test("outside Storybook the address is left alone", async () => {
  const start = location.href;
  render(<IconGallery system={system} />);
  await search("load");
  expect(location.href).toBe(start);
});

test("a system without names says so", () => {
  const container = render(<IconGallery system={createIconSystem({})} />);
  expect(container.querySelector("strong").textContent).toBe("This system has no names");
});
