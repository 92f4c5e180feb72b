// Every icon of each library must come out of <Icon> as the library itself draws it.
import { createRequire } from "node:module";
import { defineIcon, Icon } from "@iconlayer/react";
import fc from "fast-check";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";

const require = createRequire(import.meta.url);
const WEIGHTS = ["thin", "light", "regular", "bold", "fill", "duotone"];

/** The root's attributes that decide the picture, and the shapes, with our scoping and variables undone. */
function drawing(element) {
  const [, root, shapes] = /^<svg([^>]*)>(.*)<\/svg>$/s.exec(renderToStaticMarkup(element));
  const attributes = [...root.matchAll(/([\w:-]+)="([^"]*)"/g)]
    .filter(([, name]) => !/^(xmlns|class|id|role|aria-.*|color|data-iconlayer)$/.test(name))
    .map(([, name, value]) => [name, value])
    .sort();
  return JSON.stringify([
    attributes,
    shapes
      .replace(/i_R_\w+?_/g, "")
      .replace(/var\(--icon-secondary-opacity,([\d.]+)\)/g, "$1")
      .replaceAll(' color="var(--icon-secondary-color)"', ""),
  ]);
}

function compare(icons, least, weights = [undefined]) {
  const wrong = [];
  for (const [name, icon] of icons) {
    // A component that no adapter read would match too, by drawing itself.
    if (defineIcon(icon).weights.regular[0] !== "svg") wrong.push(`${name} was not read`);
    for (const weight of weights) {
      const ours = drawing(createElement(Icon, { icon, size: 24, weight }));
      const sizes = { width: 24, height: 24, ...(!name.startsWith("hero") && { size: 24 }) };
      const theirs = drawing(createElement(icon, { ...sizes, weight }));
      if (ours !== theirs) wrong.push(`${name} ${weight ?? ""}\n${ours}\n${theirs}`);
    }
  }
  expect(wrong.slice(0, 3)).toEqual([]);
  expect(icons.length).toBeGreaterThanOrEqual(least);
}

test.each(["@phosphor-icons/react", "@phosphor-icons/react/ssr"])(
  "%s, in six weights",
  async (entry) => {
    compare(
      Object.entries(await import(entry)).filter(([name]) => /.Icon$/.test(name)),
      1500,
      WEIGHTS,
    );
  },
);

test.each(["Heart", "dist/csr/Heart", "dist/icons/Heart", "dist/ssr/Heart"])(
  "@phosphor-icons/react/%s",
  async (path) => {
    compare(Object.entries(await import(`@phosphor-icons/react/${path}`)), 2, WEIGHTS);
  },
);

test.each([
  ["lucide-react", 1600],
  ["lucide-react-0", 1600],
  ["@tabler/icons-react", 6000],
])("%s", (entry, least) => {
  compare(Object.entries(require(entry).icons), least);
});

test.each(["24/outline", "24/solid", "20/solid", "16/solid"])("@heroicons/react/%s", (entry) => {
  compare(
    Object.entries(require(`@heroicons/react/${entry}`)).map(([name, icon]) => [
      `hero ${name}`,
      icon,
    ]),
    300,
  );
});

test.each(require("react-icons/lib").IconsManifest.map(({ id }) => id))(
  "a sample of react-icons/%s",
  (set) => {
    const icons = Object.entries(require(`react-icons/${set}`)).filter(
      ([, icon]) => typeof icon === "function",
    );
    compare(
      fc
        .sample(fc.nat(icons.length - 1), { seed: 2026, numRuns: 150, unbiased: true })
        .map((at) => icons[at]),
      150,
    );
  },
);
