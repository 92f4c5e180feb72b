import { Icon } from "@iconlayer/react";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { catalog } from "./fixtures/format-1/index.js";
import { searchIcons } from "./fixtures/format-1/search.js";

// The fixture is a catalog as the first release wrote it. Never regenerate it.

async function draw(name, variant) {
  const icon = catalog.icon(name);
  await icon.preload();
  return renderToStaticMarkup(createElement(Icon, { icon, variant }));
}

test.each([
  ["arrow-left", 4],
  ["ArrowLeftIcon", 4],
  ["IconSet", 5],
  ["IconIconSet", 5],
  ["letter-s", 6],
  ["LetterS", 6],
  ["letters", 7],
  ["Letters", 7],
  ["TRASH", 8],
])("a stored catalog still finds %s", async (name, radius) => {
  expect(await draw(name)).toContain(`r="${radius}"`);
});

test("its weights and its search index still open", async () => {
  expect(await draw("add")).toContain('d="M11 3');
  expect(await draw("add", "active")).toContain('d="M9 3');
  expect(searchIcons("delete")).toEqual([
    { name: "trash", exportName: "Trash", aliases: [], tags: [] },
  ]);
  expect(searchIcons(" ")).toHaveLength(6);
});
