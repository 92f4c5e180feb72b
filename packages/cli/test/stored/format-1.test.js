import fs from "node:fs";
import { launchBrowser } from "@iconlayer/test-kit";
import { expect, onTestFinished, test } from "vitest";
import { typeCheck } from "../support/generated-code.js";
import { blankCells, CELL, differentCells, drawGrids } from "../support/grid.js";
import { createProject } from "../support/run-cli.js";

// The fixture is what the first release's generate and sprite wrote from its svg folder. Never
// regenerate it.

const NAMES = ["add", "card", "class-rules", "gradient", "mask", "two-widths"];
const OUTPUTS = ["icons", "sprite", "inlined"];

function openFixture() {
  const project = createProject();
  fs.cpSync(new URL("fixtures/format-1", import.meta.url), project.dir, { recursive: true });
  return project;
}

test("stored icons and sprites still draw as their files do, and follow the theme", async () => {
  const project = openFixture();
  fs.cpSync(project.path("svg"), project.path("public"), { recursive: true });
  const duotone = project.read("svg/add-duotone.svg");
  const card = project.read("svg/card.svg");
  project.write({
    "public/tinted.svg": duotone.replace('opacity=".2"', 'opacity=".6" fill="#fa0"'),
    "public/restyled.svg": card.replace('"#000" stroke-width="2"', '"#c30" stroke-width="1"'),
    "public/thin.svg": card.replace('stroke-width="2"', 'stroke-width="1"'),
  });
  // A file, and the icon and props that must look like it.
  const cells = [
    ...NAMES.map((name) => [name, name, name === "add" ? { color: "#1C274C" } : {}]),
    ["add-bold", "add", { variant: "emphasis", color: "#1C274C" }],
    ["tinted", "add", { variant: "featured", secondaryColor: "#fa0", secondaryOpacity: 0.6 }],
    ["restyled", "card", { color: "#c30", strokeWidth: 1 }],
    ["thin", "card", { weight: "thin" }],
  ];
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const { shots, errors } = await drawGrids(
    browser,
    project,
    `import { Icon } from "@iconlayer/react";
    import { icons, AddBold, CardIcon } from "./icons";
    import { icons as sprite } from "./sprite";
    import { icons as inlined, SpriteSheet } from "./inlined";
    const extra = <SpriteSheet />;
    const list = ${JSON.stringify(cells)};
    const image = (file) => <img src={"/" + file + ".svg"} width={${CELL}} height={${CELL}} />;
    const draw = (icons) => [
      ...list.map(([, name, props]) => <Icon icon={icons[name]} size={${CELL}} {...props} />),
      <AddBold size={${CELL}} color="#1C274C" />,
      <CardIcon size={${CELL}} />,
      <Icon icon={icons.card} size={${CELL}} variant="active" />,
    ];
    const grids = {
      files: [...list.map(([file]) => file), "add-bold", "card"].map(image),
      icons: draw(icons),
      sprite: draw(sprite),
      inlined: draw(inlined),
    };`,
  );
  const labels = [...cells.map(([file]) => file), "AddBold", "CardIcon"];
  expect(errors).toEqual([]);
  for (const output of OUTPUTS) {
    expect(differentCells(shots.files, shots[output], labels)).toEqual([]);
    // A derived fill has no file, and a later release may derive it differently.
    expect(blankCells(shots[output], [...labels, "derived fill"])).toEqual([]);
  }
});

test("they still type-check", async () => {
  expect(await typeCheck(openFixture(), OUTPUTS, { skipLibCheck: true })).toBe("");
});

test("the commands still know them as their own", async () => {
  const project = openFixture();
  const sheets = fs.readdirSync(project.path("public"));
  project.remove("svg/mask.svg");
  for (const line of ["generate svg --out icons", "sprite svg --out sprite"]) {
    expect(await project.run(...line.split(" "))).toMatchObject({ code: 0 });
    expect(fs.existsSync(project.path(`${line.split(" ").at(-1)}/mask.ts`))).toBe(false);
  }
  expect(fs.readdirSync(project.path("public"))).toEqual([expect.not.stringContaining(sheets[0])]);
});
