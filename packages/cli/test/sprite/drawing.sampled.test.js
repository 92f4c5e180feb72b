import { isExhaustive } from "@iconlayer/test-kit";
import { ENGINES, openPage } from "@iconlayer/test-kit/engines";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { duotone, inFolder, svg, traps } from "../support/artwork.js";
import { CELL, sampleOf } from "../support/grid.js";
import { createProject } from "../support/run-cli.js";
import { differences, drawGridCells, isBlank } from "./drawing-grid.js";

/** Every cell is in a selected control, so this theme draws what `{ variant: "active" }` does. */
const WITH_STATES = { states: { selected: "active", hover: "emphasis" }, color: "#06c" };
const ACTIVE = { variant: "active", color: "#06c" };

const THEMES = [
  {},
  { color: "#c30", strokeWidth: 1 },
  { strokeWidth: 3, nonScalingStroke: true },
  { weight: "thin", rotate: 90 },
  { variant: "inactive", mirrored: true },
  { variant: "emphasis", color: "#06c" },
  ACTIVE,
  WITH_STATES,
  { variant: "active", strokeWidth: 1 },
  { variant: "featured", secondaryColor: "#fa0", secondaryOpacity: 0.7 },
];

/** Writes the sources as a sheet's file and as an inlined sheet, beside the icons to compare them with. */
async function withSprites(project, sources, reference, names, themes = THEMES) {
  for (const flags of [["file"], ["inlined", "--inline"]]) {
    expect(await project.run("sprite", ...sources, "--out", ...flags)).toMatchObject({ code: 0 });
  }
  const source = `import { Icon, IconProvider } from "@iconlayer/react";
    import { icons as file } from "./file";
    import { icons as inlined, SpriteSheet } from "./inlined";
    ${reference}
    const extras = { inlined: <SpriteSheet /> };
    const draw = (icons) => ${JSON.stringify(themes)}.flatMap((theme) =>
      ${JSON.stringify(names)}.map((name) => (
        <div aria-selected="true" style={{ pointerEvents: "none" }}>
          <IconProvider {...theme}><Icon icon={icons[name]} size={${CELL}} /></IconProvider>
        </div>
      )),
    );
    const grids = { reference: draw(icons), file: draw(file), inlined: draw(inlined) };`;
  const labels = themes.flatMap((theme) => names.map((name) => name + JSON.stringify(theme)));
  return { project, source, labels };
}

async function fromFiles(drawings, themes, names = Object.keys(drawings)) {
  const project = createProject(inFolder("svg", drawings));
  expect(await project.run("generate", "svg", "--out", "plain")).toMatchObject({ code: 0 });
  return withSprites(project, ["svg"], 'import { icons } from "./plain";', names, themes);
}

function awkwardFiles() {
  const ramp =
    '<linearGradient id="a"><stop stop-color="currentColor"/><stop offset="1" stop-color="red" stop-opacity=".3"/></linearGradient>';
  const wedge = (attributes) => `<path d="M3 3h18L3 21z" ${attributes}/>`;
  const drawings = {
    ...traps,
    fading: svg(`${ramp}<circle cx="12" cy="12" r="10" fill="url(#a)"/>`),
    "gradient-on-path": svg(ramp + wedge('fill="url(#a)" transform="rotate(20 12 12)"')),
    "gradient-on-stroke": svg(ramp + wedge('fill="none" stroke="url(#a)" stroke-width="2"')),
    "gradient-on-group": svg(
      `${ramp}<g fill="url(#a)">${wedge("")}<circle cx="18" cy="18" r="4"/></g>`,
    ),
    "clip-on-path": svg(
      `<clipPath id="a"><circle r="18"/></clipPath>${wedge('clip-path="url(#a)" transform="translate(2)"')}`,
    ),
    filter: svg(
      `<filter id="a"><feOffset dx="1.5"/></filter>${wedge('filter="url(#a)" opacity=".6"')}`,
    ),
    "use-of-use": svg(
      '<g id="b"><circle id="a" cx="6" cy="6" r="4"/><use href="#a" x="12"/></g><use href="#b" y="12" fill="red"/>',
    ),
    "use-of-ancestor": svg(`<g id="a">${wedge("")}<use href="#a"/></g>`),
    image: svg(
      `<image width="24" height="24" href="data:image/svg+xml,${encodeURIComponent(svg(wedge('fill="red"')))}"/>`,
    ),
    矢印: traps.wide,
    layers: traps.clip,
  };
  return fromFiles({ ...drawings, "layers-duotone": duotone }, THEMES, Object.keys(drawings));
}

function publishedFiles() {
  const step = isExhaustive ? 5 : 30;
  const drawings = {
    ...sampleOf("flag-icons", "flags", step),
    ...sampleOf("devicon", "icons", step),
  };
  return fromFiles(drawings, [{ color: "#06c" }]);
}

function libraryIcons() {
  const entries = Object.entries({
    "@phosphor-icons/react": ["HeartIcon", "CameraIcon"],
    "lucide-react": ["CircleCheck", "Mail", "Check", "Trash", "Tag", "ShoppingCart"],
    "@tabler/icons-react": ["IconBell", "IconAlertCircle", "IconStarFilled"],
    "@heroicons/react/24/outline": ["EnvelopeIcon"],
    "react-icons/fi": ["FiCamera"],
    "react-icons/fc": ["FcGoogle"],
  });
  const exports = entries.flatMap(([, names]) => names);
  return withSprites(
    createProject(),
    entries.map(([set, names]) => `${set}:${names.map((it) => `${it}=${it.toLowerCase()}`)}`),
    `${entries.map(([set, names]) => `import { ${names} } from "${set}";`).join("\n")}
    import { defineIcon } from "@iconlayer/react";
    import { EnvelopeIcon as EnvelopeSolid } from "@heroicons/react/24/solid";
    import { IconAlertCircleFilled, IconBellFilled } from "@tabler/icons-react";
    const icons = {
      ${exports.map((name) => `${name.toLowerCase()}: ${name}`)},
      // A sprite takes a library's filled twin as the fill.
      iconbell: defineIcon({ regular: IconBell, fill: IconBellFilled }),
      iconalertcircle: defineIcon({ regular: IconAlertCircle, fill: IconAlertCircleFilled }),
      envelopeicon: defineIcon({ regular: EnvelopeIcon, fill: EnvelopeSolid }),
    };`,
    exports.map((name) => name.toLowerCase()),
  );
}

let awkward, published, library;
beforeAll(async () => {
  awkward = await awkwardFiles();
  published = await publishedFiles();
  library = await libraryIcons();
}, 600_000);

describe.each(ENGINES)("in %s", (engine) => {
  let page;
  beforeAll(async () => void (page = await openPage(engine)));
  afterAll(() => page?.close());

  /** Returns the cells that were drawn from the sheet's file. */
  async function expectSamePictures({ project, source, labels }) {
    const names = ["reference", "file", "inlined"];
    const { cells, errors, requests } = await drawGridCells(
      page,
      project,
      source,
      names,
      labels.length,
    );
    expect(errors).toEqual([]);
    expect(requests).toEqual([expect.stringMatching(/^\/sprite\.[\da-f]{8}\.svg$/)]);
    expect.soft(differences(cells.reference, cells.file, labels)).toEqual([]);
    expect.soft(differences(cells.reference, cells.inlined, labels)).toEqual([]);
    return cells.file;
  }

  test("gradients, masks and strokes draw as they do inline, under every theme", async () => {
    const cells = await expectSamePictures(awkward);
    const blank = awkward.labels.filter((_, at) => isBlank(cells[at]));
    // At some places on the page, WebKit draws nothing for so small a viewBox, inline too.
    const isExcused = (label) => engine === "webkit" && label.startsWith("tiny-view-box");
    expect(blank.filter((label) => !isExcused(label))).toEqual([]);
  });

  test("flag-icons and devicon draw as they do inline", async () => {
    const cells = await expectSamePictures(published);
    expect(cells.filter(isBlank).length).toBeLessThan(cells.length / 50);
  });

  test("library icons draw as their components do, with twins, derived weights and states", async () => {
    const cells = await expectSamePictures(library);
    const { labels } = library;
    expect(labels.filter((_, at) => isBlank(cells[at]))).toEqual([]);
    const under = (theme) => cells.filter((_, at) => labels[at].endsWith(JSON.stringify(theme)));
    const names = labels.slice(0, under(ACTIVE).length);
    expect(differences(under(WITH_STATES), under(ACTIVE), names)).toEqual([]);
  });
});

test("no sheet holds a url(), and an outline that has one is still in the sheet", () => {
  for (const { project } of [awkward, published]) {
    expect(Object.values(project.snapshot("public")).join()).not.toContain("url(");
  }
  expect(awkward.project.read("file/gradient-on-path.ts")).not.toContain('"path"');
});
