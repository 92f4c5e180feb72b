// Packs as npm has them. `npm test` names the files of two and reads a few, and `npm run test:all` reads them all.
import { isExhaustive, sample } from "@iconlayer/test-kit";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listSvgFiles } from "../../src/sources/folder/list-svg-files.js";
import { placeFiles } from "../../src/sources/naming/place-files.js";
import { Vocabulary } from "../../src/sources/styles.js";
import { createProject } from "../support/run-cli.js";

const ALL_THREE = "regular, fill, duotone";
const PACKS = [
  {
    pack: "ionicons",
    icons: "dist/svg",
    files: "heart*",
    expected: { heart: "regular, fill", "heart-sharp": "regular" },
  },
  {
    pack: "remixicon",
    icons: "icons",
    files: "heart*",
    expected: { heart: "regular, fill", "heart-line": "regular" },
  },
  {
    pack: "@carbon/icons",
    icons: "svg",
    files: "star*",
    expected: { "star-16": "regular, fill", "star-32": "regular, fill" },
  },
  {
    pack: "@material-design-icons/svg",
    icons: ".",
    files: "nightlight*",
    expected: {
      nightlight: ALL_THREE,
      "nightlight-round": ALL_THREE,
      "round-nightlight": "regular",
    },
  },
  {
    pack: "@fluentui/svg-icons",
    icons: "icons",
    files: "text_bold_24*",
    expected: { "text-bold-24": "regular, fill", "text-bold-24-ko": "regular, fill" },
  },
];

test.each(sample(PACKS, 2))(
  "$pack gives a set with no flags",
  async ({ pack, icons, files, expected }) => {
    const project = createProject();
    const paths = listSvgFiles(project.path(join("node_modules", pack, icons)));
    const placed = placeFiles(
      paths.map((path) => ({ path, content: path })),
      new Vocabulary(),
      "",
    );
    expect(new Set(placed.map(({ name, weight }) => `${name} ${weight}`)).size).toBe(paths.length);

    const only = isExhaustive ? [] : ["--exclude", "*.svg", "--exclude", `!${files}`];
    const { code, stderr } = await project.run(
      "generate",
      `node_modules/${pack}`,
      "-o",
      "out",
      ...only,
    );
    expect({ code, stderr }).toMatchObject({ code: 0 });
    expect(stderr.split("\n").length).toBeLessThan(20);
    for (const [name, weights] of Object.entries(expected)) {
      expect(project.read(`out/${name}.ts`)).toContain(`weights: { ${weights} }`);
    }
  },
  600_000,
);
