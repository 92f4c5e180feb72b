import { isExhaustive, launchBrowser } from "@iconlayer/test-kit";
import { afterAll, beforeAll, expect, test } from "vitest";
import { inFolder, traps } from "../support/artwork.js";
import { blankCells, CELL, differentCells, drawGrids, sampleOf } from "../support/grid.js";
import { createProject } from "../support/run-cli.js";

let browser;
beforeAll(async () => (browser = await launchBrowser()) && undefined);
afterAll(() => browser.close());

async function draw(drawings, grids, options) {
  const project = createProject(inFolder("public", drawings));
  for (const [out, ...flags] of [["small"], ["plain", "--no-optimize"]]) {
    const result = await project.run("generate", "public", "-o", out, "--color", "keep", ...flags);
    expect(result).toMatchObject({ code: 0, stderr: expect.not.stringContaining("SVGO") });
  }
  const names = Object.keys(drawings);
  const { shots, errors } = await drawGrids(
    browser,
    project,
    `import { Icon } from "@iconlayer/react";
    import { icons as small } from "./small";
    import { icons as plain } from "./plain";
    const names = ${JSON.stringify(names)};
    const draw = (icons, props) => names.map((name) => <Icon icon={icons[name]} size={${CELL}} {...props} />);
    const grids = ${grids};`,
    options,
  );
  expect(errors).toEqual([]);
  const length = (out) => Object.values(project.snapshot(out)).join("").length;
  return { names, shots, ratio: length("small") / length("plain") };
}

test("optimised icons draw as their files do, and as unoptimised ones under any stroke", async () => {
  const { names, shots } = await draw(
    traps,
    `{
      files: names.map((name) => <img src={"/" + name + ".svg"} width={${CELL}} height={${CELL}} />),
      small: draw(small),
      smallThick: draw(small, { strokeWidth: 4, strokeLinecap: "square" }),
      plainThick: draw(plain, { strokeWidth: 4, strokeLinecap: "square" }),
    }`,
  );
  expect(blankCells(shots.files, names)).toEqual([]);
  expect(differentCells(shots.files, shots.small, names)).toEqual([]);
  expect(differentCells(shots.plainThick, shots.smallThick, names)).toEqual([]);
  expect(differentCells(shots.small, shots.smallThick, names)).toContainEqual(
    expect.stringMatching(/^dot:/),
  );
});

test("optimising leaves the pictures of flag-icons and devicon alone", async () => {
  const { names, shots, ratio } = await draw(
    {
      ...sampleOf("flag-icons", "flags", isExhaustive ? 1 : 45),
      ...sampleOf("devicon", "icons", isExhaustive ? 1 : 60),
    },
    "{ small: draw(small), plain: draw(plain) }",
    { supersample: true },
  );
  expect(differentCells(shots.plain, shots.small, names)).toEqual([]);
  expect(ratio).toBeLessThan(1);
});
