import { launchBrowser } from "@iconlayer/test-kit";
import { afterAll, beforeAll, expect, test } from "vitest";
import { duotone, inFolder, svg, traps } from "../support/artwork.js";
import { blankCells, CELL, differentCells, drawGrids, sampleOf } from "../support/grid.js";
import { createProject } from "../support/run-cli.js";

let browser;
beforeAll(async () => (browser = await launchBrowser()) && undefined);
afterAll(() => browser.close());

const THEMES = [
  {},
  { color: "#c30", strokeWidth: 1 },
  { strokeWidth: 3, nonScalingStroke: true },
  { weight: "thin" },
  { variant: "inactive", mirrored: true },
  { variant: "emphasis", color: "#06c" },
  { variant: "active", color: "#06c" },
  { variant: "active", strokeWidth: 1 },
  { variant: "featured", secondaryColor: "#fa0", secondaryOpacity: 0.7 },
];

/** Draws each icon under each theme: from `reference`, from a sheet's file and from an inlined one. */
async function expectSamePictures(project, sources, reference, names, themes = THEMES) {
  for (const flags of [["file"], ["inlined", "--inline"]]) {
    expect(await project.run("sprite", ...sources, "--out", ...flags)).toMatchObject({ code: 0 });
  }
  const { shots, errors, requests } = await drawGrids(
    browser,
    project,
    `import { Icon, IconProvider } from "@iconlayer/react";
    import { icons as file } from "./file";
    import { icons as inlined, SpriteSheet } from "./inlined";
    ${reference}
    const extra = location.search === "?inlined" && <SpriteSheet />;
    const draw = (icons) => ${JSON.stringify(themes)}.flatMap((theme) =>
      ${JSON.stringify(names)}.map((name) => (
        <IconProvider {...theme}><Icon icon={icons[name]} size={${CELL}} /></IconProvider>
      )),
    );
    const grids = { reference: draw(icons), file: draw(file), inlined: draw(inlined) };`,
  );
  const labels = themes.flatMap((theme) => names.map((name) => name + JSON.stringify(theme)));
  expect(errors).toEqual([]);
  expect(requests).toEqual([expect.stringMatching(/^\/sprite\.[\da-f]{8}\.svg$/)]);
  expect(differentCells(shots.reference, shots.file, labels)).toEqual([]);
  expect(differentCells(shots.reference, shots.inlined, labels)).toEqual([]);
  return blankCells(shots.file, labels);
}

async function expectSameAsGenerated(drawings, themes, names = Object.keys(drawings)) {
  const project = createProject(inFolder("svg", drawings));
  expect(await project.run("generate", "svg", "--out", "plain")).toMatchObject({ code: 0 });
  return expectSamePictures(project, ["svg"], 'import { icons } from "./plain";', names, themes);
}

test("gradients, masks and strokes draw as they do inline, under every theme", async () => {
  const fading = svg(
    '<linearGradient id="a"><stop stop-color="currentColor"/><stop offset="1" stop-color="currentColor" stop-opacity="0"/></linearGradient><circle cx="12" cy="12" r="10" fill="url(#a)"/>',
  );
  const drawings = { ...traps, fading, 矢印: traps.wide, layers: traps.clip };
  const blank = await expectSameAsGenerated(
    { ...drawings, "layers-duotone": duotone },
    THEMES,
    Object.keys(drawings),
  );
  expect(blank).toEqual([]);
});

test("flag-icons and devicon draw as they do inline", async () => {
  const drawings = { ...sampleOf("flag-icons", "flags", 15), ...sampleOf("devicon", "icons", 20) };
  const blank = await expectSameAsGenerated(drawings, [{ color: "#06c" }]);
  expect(blank.length).toBeLessThan(Object.keys(drawings).length / 50);
});

test("library icons draw as their components do, derived weights included", async () => {
  const chosen = {
    "@phosphor-icons/react": ["HeartIcon", "CameraIcon"],
    "lucide-react": ["CircleCheck", "Mail", "Check", "Trash", "Tag", "ShoppingCart"],
    "@tabler/icons-react": ["IconBell", "IconAlertCircle", "IconStarFilled"],
    "@heroicons/react/24/outline": ["EnvelopeIcon"],
    "react-icons/fi": ["FiCamera"],
    "react-icons/fc": ["FcGoogle"],
  };
  const entries = Object.entries(chosen);
  const exports = entries.flatMap(([, names]) => names);
  const blank = await expectSamePictures(
    createProject(),
    entries.map(([set, names]) => `${set}:${names.map((it) => `${it}=${it.toLowerCase()}`)}`),
    `${entries.map(([set, names]) => `import { ${names} } from "${set}";`).join("\n")}
    const icons = { ${exports.map((name) => `${name.toLowerCase()}: ${name}`)} };`,
    exports.map((name) => name.toLowerCase()),
  );
  expect(blank).toEqual([]);
});
