import fs from "node:fs";
import { bundle } from "@iconlayer/test-kit";
import { beforeAll, expect, test } from "vitest";
import { add, addBold, duotone, inFolder, logo, svg, traps } from "../support/artwork.js";
import { bundlers, renderHtml, runNode, typeCheck } from "../support/generated-code.js";
import { createProject } from "../support/run-cli.js";

// Each of these names is also a keyword, a global, a file or an import of the generated code.
const AWKWARD = ["3d", "class", "default", "Icône flèche", "矢印", "❤", "it's `new`"]
  .concat("index", "names", "sheet", "icons", "icon", "glyph", "icon-name", "sprite-sheet", "href")
  .concat(
    "object",
    "record",
    "omit",
    "component",
    "props",
    "constructor",
    "__proto__",
    "x".repeat(240),
  );
const TEXT = '*/ `${alert(1)}` "\\ &lt;/script> \u2028';

let project;
beforeAll(async () => {
  project = createProject({
    "package.json": '{ "type": "module" }',
    ...inFolder("svg", { add, "add-bold": addBold, "add-duotone": duotone, logo, ...traps }),
    ...inFolder("svg", Object.fromEntries(AWKWARD.map((name) => [name, logo]))),
    "svg/aux-regular.svg": logo,
    "svg/words.svg": svg(`<text y="12">${TEXT}</text>`),
  });
  for (const format of ["ts", "nodenext", "js"]) {
    const flags = ["svg", "--format", format, "--out"];
    const results = await Promise.all([
      project.run("generate", ...flags, `${format}/icons`, "--components"),
      project.run("sprite", ...flags, `${format}/sprite`, ...(format === "ts" ? [] : ["--inline"])),
    ]);
    expect(results).toMatchObject([{ code: 0 }, { code: 0 }]);
  }
});

const usage = (format, index = "") => `
  import { createIconSystem, Icon } from "@iconlayer/react";
  import { createRef } from "react";
  import { Add, AddBold, AddIcon, Class, Icon3d, IconeFleche, icons, type IconName } from "./${format}/icons${index}";
  import { Logo } from "./${format}/sprite${index}";
  const system = createIconSystem({ icons });
  export const name: IconName = "icone-fleche";
  export const good = [
    [Add, Class, Icon3d, IconeFleche, Logo].map((icon) => <Icon icon={icon} variant="active" />),
    <AddBold size="md" label="Add" ref={createRef<SVGSVGElement>()} />,
    <AddIcon variant="emphasis" />,
    <system.Icon name="3d" />,
  ];
  // @ts-expect-error
  export const unknownName = <system.Icon name="ad" />;
  // @ts-expect-error
  export const fixedWeight = <AddBold weight="thin" />;`;

test("it type-checks for a bundler, and can emit declarations", async () => {
  project.write({ "usage.tsx": usage("ts") });
  expect(
    await typeCheck(project, ["ts", "usage.tsx"], { declaration: true, skipLibCheck: true }),
  ).toBe("");
});

test("it type-checks for Node as nodenext and as js", async () => {
  project.write({ "a.tsx": usage("nodenext", "/index.js"), "b.tsx": usage("js", "/index.js") });
  const options = { module: "nodenext", moduleResolution: "nodenext" };
  expect(await typeCheck(project, ["nodenext", "js", "a.tsx", "b.tsx"], options)).toBe("");
});

test("js loads in Node as it is, and every glyph is plain data", async () => {
  const script = `import * as all from "./js/icons/index.js";
    import * as sprite from "./js/sprite/index.js";
    import assert from "node:assert";
    for (const { icons } of [all, sprite]) assert.deepStrictEqual(JSON.parse(JSON.stringify(icons)), icons);
    console.log(Object.keys(all.icons).length, Object.keys(sprite.icons).length);`;
  const total = fs.readdirSync(project.path("svg")).length - 2;
  expect(await runNode(project, "--input-type=module", "--eval", script)).toBe(`${total} ${total}`);
});

test("glyphs, components and the inlined sheet render as Server Components", async () => {
  const code = await bundle(
    `import { renderToPipeableStream } from "react-server-dom-webpack/server";
    import { Icon } from "@iconlayer/react";
    import { AddBold } from "./ts/icons";
    import { Logo, SpriteSheet } from "./js/sprite";
    const manifest = new Proxy({}, { get: () => ({ id: "client", chunks: [], name: "Icon" }) });
    renderToPipeableStream(<><SpriteSheet /><AddBold /><Icon icon={Logo} /></>, manifest).pipe(process.stdout);`,
    { resolveDir: project.dir, packages: "external", format: "cjs" },
  );
  project.write({
    "server.cjs": `require("react-server-dom-webpack/node-register")();require("./page.cjs");`,
    "page.cjs": code,
  });
  const payload = await runNode(project, "--conditions=react-server", "server.cjs");
  expect(payload).toContain('{"d":"M12 4v16m-8-8h16"');
  const [, id] = /\["use",{"href":"#([\w-]+)"}\]/.exec(payload);
  expect(payload).toContain(`<g id="${id}">`);
  expect(payload).not.toMatch(/^\w+:E/m);
});

test("components follow the provider, but for a weight that they name", async () => {
  const html = await renderHtml(
    project,
    'import { Add, AddBold, AddIcon, AddRegular } from "./ts/icons";',
    `<IconProvider variant="emphasis" size={20} color="red">
      <Icon icon={Add} />|<AddIcon />|<AddRegular />|<IconProvider weight="thin"><AddBold /></IconProvider>
    </IconProvider>`,
  );
  const [glyph, themed, regular, bold] = html.split("|");
  expect(glyph).toMatch(/color="red".*width="20".*d="M12 4v16m-8-8h16" stroke="currentColor"/);
  expect([themed, bold]).toEqual([glyph, glyph]);
  expect(regular).toMatch(/d="M12 5v14m-7-7h14".*stroke-width="2"/);
});

test("a file's text stays text", async () => {
  const html = await renderHtml(
    project,
    'import { Words } from "./ts/icons";',
    "<Icon icon={Words} />",
  );
  expect(html).toContain(">*/ `${alert(1)}` &quot;\\ &lt;/script&gt; \u2028</text>");
});

test.each(Object.entries(bundlers))("%s keeps only what is imported", async (_, build) => {
  const only = (name, from) =>
    build(project, `import { ${name} } from "${from}"; console.log(${name});`);
  const drawings = (code) => code.match(/\[["`]svg["`]/g).length;
  expect(drawings(await only("Add", "./ts/icons"))).toBe(3);
  expect(drawings(await only("Logo", "./js/icons/index.js"))).toBe(1);
  expect(drawings(await only("Logo", "./ts/sprite"))).toBe(1);
  const component = await only("AddBold", "./ts/icons");
  expect(drawings(component)).toBe(1);
  expect(component).toContain("M12 4v16");
  expect(await only("Logo", "./js/sprite/index.js")).not.toContain("<defs>");
});
