// Each library's icons must come out of <Icon> as the library itself draws them.
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { isExhaustive, sample, seededSample } from "@iconlayer/test-kit";
import { createElement } from "react";
import { expect, onTestFinished, test, vi } from "vitest";
import { differences } from "./compare-drawings.js";

const require = createRequire(import.meta.url);
const WEIGHTS = ["thin", "light", "regular", "bold", "fill", "duotone"];
const SAMPLE = 60;
/** For the libraries whose every icon would take minutes. */
const LARGE_SAMPLE = isExhaustive ? 1000 : SAMPLE;

const exportsOf = (module, pattern) =>
  Object.entries(module).filter(([name]) => pattern.test(name));

function expectSame(icons, options) {
  expect(icons.length).toBeGreaterThan(0);
  expect(differences(icons, options).slice(0, 3)).toEqual([]);
}

function sampleOf(list, least) {
  expect(list.length).toBeGreaterThanOrEqual(least);
  return sample(list, SAMPLE);
}

/** What `pattern` captures of the names in a package's folder, which spares loading its barrel. */
function filesIn(folder, pattern) {
  const names = readdirSync(new URL(`../../node_modules/${folder}`, import.meta.url));
  return names.flatMap((name) => pattern.exec(name)?.[1] ?? []).sort();
}

const sized = (size) => (icon) => createElement(icon, { width: size, height: size });

test.each(["csr", "ssr"])("Phosphor's %s icons, in six weights", async (folder) => {
  const path = `@phosphor-icons/react/dist/${folder}`;
  const icons = [];
  for (const file of sampleOf(filesIn(path, /^([A-Z]\w*)\.es\.js$/), 1500)) {
    icons.push(...exportsOf(await import(`${path}/${file}`), /.Icon$/));
  }
  expectSame(icons, { weights: WEIGHTS });
});

test.runIf(isExhaustive).each(["", "/ssr"])("@phosphor-icons/react%s", async (entry) => {
  const icons = exportsOf(await import(`@phosphor-icons/react${entry}`), /.Icon$/);
  expectSame(sampleOf(icons, 1500));
});

test.each(["Heart", "dist/csr/Heart", "dist/icons/Heart", "dist/ssr/Heart"])(
  "@phosphor-icons/react/%s",
  async (path) => {
    const icons = Object.entries(await import(`@phosphor-icons/react/${path}`));
    expectSame(sampleOf(icons, 2), { weights: WEIGHTS });
  },
);

test.each([
  ["lucide-react", 1600],
  ["lucide-react-0", 1600],
  ["@tabler/icons-react", 6000],
])("%s", (entry, least) => {
  expectSame(sampleOf(Object.entries(require(entry).icons), least));
});

test.each(["24/outline", "24/solid", "20/solid", "16/solid"])("@heroicons/react/%s", (entry) => {
  const icons = Object.entries(require(`@heroicons/react/${entry}`));
  expectSame(sampleOf(icons, 300), { own: sized(24) });
});

test.each(require("react-icons/lib").IconsManifest.map(({ id }) => id))("react-icons/%s", (set) => {
  const icons = exportsOf(require(`react-icons/${set}`), /^[A-Z]/);
  expect(icons.length).toBeGreaterThanOrEqual(150);
  expectSame(seededSample(icons, isExhaustive ? 500 : SAMPLE));
});

test.each([
  ["@remixicon/react", /^Ri/, 3000, {}],
  ["react-bootstrap-icons", /^[A-Z]/, 2000, {}],
  ["react-feather", /^[A-Z]/, 280, {}],
  ["@radix-ui/react-icons", /Icon$/, 300, { own: sized(24) }],
  ["@carbon/icons-react", /^(?!Icon$)[A-Z]/, 2500, { size: 16 }],
  // A few are wider than high, and `size` makes every box a square.
  ["@primer/octicons-react", /Icon$/, 300, { size: 16, root: /^(?!width)/ }],
])("%s", (entry, pattern, least, options) => {
  // Carbon warns of its deprecated icons.
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expectSame(sampleOf(exportsOf(require(entry), pattern), least), options);
});

test.each(["iconsax-react", "iconsax-reactjs"])("%s, with its styles as weights", (entry) => {
  const variants = { regular: "Linear", fill: "Bold", duotone: "Bulk" };
  const files = sampleOf(filesIn(`${entry}/dist/cjs`, /^([A-Z]\w*)\.js$/), 900);
  expectSame(
    files.map((file) => [file, require(`${entry}/dist/cjs/${file}`)]),
    {
      weights: Object.keys(variants),
      own: (icon, weight) => createElement(icon, { variant: variants[weight] }),
    },
  );
});

test.each([
  ["regular", 1300],
  ["solid", 280],
])("Iconoir's %s icons", (style, least) => {
  const folder = `iconoir-react/dist/${style}`;
  const files = sampleOf(filesIn(folder, /^([A-Z]\w*)\.js$/), least);
  expectSame(
    files.map((file) => [file, require(`../../node_modules/${folder}/${file}`).default]),
    { own: sized(24) },
  );
});

test("MUI", () => {
  const files = seededSample(filesIn("@mui/icons-material", /^([A-Z]\w*)\.js$/), LARGE_SAMPLE);
  expectSame(
    files.map((file) => [file, require(`@mui/icons-material/${file}`).default]),
    { own: (icon) => createElement(icon), root: /^viewBox$/ },
  );
});

test("Ant Design, whose second tone becomes a tint of the colour", () => {
  const files = sampleOf(filesIn("@ant-design/icons/lib/icons", /^([A-Z]\w*)\.js$/), 800);
  const twoToneColor = ["currentColor", "pale"];
  expectSame(
    files.map((file) => [file, require(`@ant-design/icons/${file}`).default]),
    {
      own: (icon) =>
        createElement(icon, /TwoTone$/.test(icon.displayName) ? { twoToneColor } : undefined),
      root: /^(viewBox|fill.*)$/,
      normalize: (shapes) => shapes.replaceAll('fill="pale"', 'fill="currentColor" opacity="0.15"'),
      isRead: (name) => name !== "LoadingOutlined",
    },
  );
});

test("Fluent, which is rendered as a component", () => {
  const files = filesIn("@fluentui/react-icons/lib/atoms/svg", /^([\w-]+)\.js$/);
  const icons = seededSample(files, LARGE_SAMPLE / 5).flatMap((file) =>
    Object.entries(require(`@fluentui/react-icons/svg/${file}`)),
  );
  expectSame(icons, {
    own: (icon) => createElement(icon),
    root: /^(viewBox|fill)$/,
    isRead: () => false,
  });
});

test.each([
  ["regular", 160],
  ["solid", 1400],
])("Font Awesome's %s definitions", (style, least) => {
  const { FontAwesomeIcon } = require("@fortawesome/react-fontawesome");
  const icons = exportsOf(require(`@fortawesome/free-${style}-svg-icons`), /^fa[A-Z\d]/);
  expectSame(sampleOf(icons, least), {
    own: (icon) => createElement(FontAwesomeIcon, { icon }),
    root: /^viewBox$/,
    // Ours is on the root, where a `fill` prop can replace it.
    normalize: (shapes) => shapes.replaceAll(' fill="currentColor"', ""),
  });
});

test("Hugeicons' arrays", () => {
  const { HugeiconsIcon } = require("@hugeicons/react");
  const icons = exportsOf(require("@hugeicons/core-free-icons"), /Icon$/);
  expectSame(sampleOf(icons, 5000), { own: (icon) => createElement(HugeiconsIcon, { icon }) });
});
