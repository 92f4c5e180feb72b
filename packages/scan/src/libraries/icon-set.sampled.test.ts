import { defineIcon } from "@iconlayer/react";
import { isExhaustive, seededSample } from "@iconlayer/test-kit";
import { PACKAGE } from "@iconlayer/test-kit/project";
import { describe, expect, test } from "vitest";
import { classifySpecifier, iconExportName, installedIconSets, LIBRARIES } from "./index.js";

const installed = installedIconSets(PACKAGE);
/** react-icons' thirty packs are all made alike. */
const sets = installed.filter(({ specifier }) => !/^react-icons\/(?!fi$)/.test(specifier));

/** It spins by a style sheet, so it stays a component. */
const UNREAD = /^LoadingOutlined$/;

test("every library but Font Awesome's brands is installed to test against", () => {
  const missing = LIBRARIES.filter((library) => !installed.some((set) => set.library === library));
  expect(missing.map((library) => library.package)).toEqual(["@fortawesome/free-brands-svg-icons"]);
});

describe.each(sets.map((set) => [set.specifier, set]))("%s", (_, set) => {
  const { library } = set;
  const icons = () =>
    seededSample(set.icons, isExhaustive ? 300 : 5).filter(({ name }) => !UNREAD.test(name));

  test("reads an icon as the runtime does", () => {
    expect(set.icons.length).toBeGreaterThan(150);
    for (const { name } of icons()) {
      const glyph = set.read(name);
      expect(glyph.weights.regular[0], name).toBe("svg");
      if (library.toolAdapter) continue;
      // The compiler adds the name itself, where `identify` may ask for it.
      expect(glyph, name).toEqual({ ...defineIcon(set.load(name)), name: undefined });
    }
  }, 60_000);

  test.runIf(library.iconPath)("leads from an icon to its own module, and back", () => {
    for (const icon of icons()) {
      const { specifier, imported } = set.directImport(icon.name);
      const source = classifySpecifier(specifier);
      expect(source).toMatchObject({ kind: "icon", set: set.specifier });
      expect(set.find(iconExportName(source, imported)), specifier).toBe(icon);
    }
  });

  test.runIf(isExhaustive)(
    "reads every icon",
    () => {
      const glyphs = set.readAll();
      const unread = set.icons.filter(({ name }) => !glyphs.has(name) && !UNREAD.test(name));
      expect(unread).toEqual([]);
    },
    120_000,
  );
});
