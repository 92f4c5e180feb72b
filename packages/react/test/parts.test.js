import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { ICON_PROPS } from "@iconlayer/core/internal";
import { bundle } from "@iconlayer/test-kit";
import { expect, test, vi } from "vitest";

const PARTS_FILE = new URL("../dist/esm/iconlayer-parts.js", import.meta.url);
const EXPORT = /^export \{ (?:\w+ as )?(\w+) \} from .*/gm;
const source = readFileSync(PARTS_FILE, "utf8");
const PARTS = [...source.matchAll(EXPORT)].map(([, part]) => part);

const APP = `
  import { createIconSystem, Icon, IconProvider } from "@iconlayer/react";
  import { lazyIcon } from "@iconlayer/react/lazy";
  import Heart from "lucide-react/dist/esm/icons/heart.mjs";
  import { useId } from "react";
  import { renderToStaticMarkup } from "react-dom/server";

  const svg = (...shapes) => ["svg", { viewBox: "0 0 24 24", fill: "currentColor" }, ...shapes];
  const layer = ["path", { color: "var(--icon-secondary-color)" }];
  const weights = { regular: svg(["circle", {}]), fill: svg(["rect", {}]), duotone: svg(layer) };
  const glyph = { iconlayer: 1, weights };
  const only = (drawing) => ({ iconlayer: 1, weights: { regular: drawing } });
  const line = only(["svg", { stroke: "red", fill: "none" }, ["path", { d: "M2 2h9" }]]);
  const system = createIconSystem({ icons: { dot: glyph }, sizes: { hero: 48 } });
  const Own = () => <svg viewBox="0 0 1 1"><path /></svg>;
  const Hooked = (props) => useId() && <svg {...props} data-hooked="" />;
  const lazy = lazyIcon(async () => glyph);

  /** By the parts that each needs. */
  const cases = {
    "": [
      <IconProvider size="lg" variant="active"><Icon icon={glyph} label="Dot" /></IconProvider>,
      <Icon icon={Object.assign(() => null, { iconlayerGlyph: glyph })} />,
      <system.IconProvider size="hero"><system.Icon name="dot" /></system.IconProvider>,
    ],
    reader: <Icon icon={Hooked} size="lg" />,
    "reader adapters": <Icon icon={Heart} />,
    derivation: <Icon icon={line} weight="bold" />,
    states: <Icon icon={glyph} states={{ hover: "active" }} />,
    turns: <Icon icon={glyph} mirrored />,
    ids: <Icon icon={only(svg(["mask", { id: "\\u0001a" }]))} />,
    deferred: <Icon icon={lazy} />,
    marks: <Icon icon={glyph} badge slashed />,
    secondaryFill: <Icon icon={glyph} weight="duotone" secondaryColor="red" />,
    strokes: <Icon icon={line} strokeWidth={3} />,
    opticalSizes: <IconProvider sizes={{ a: { size: 9, weight: "fill" } }}><Icon icon={glyph} size="a" /></IconProvider>,
    names: <IconProvider icons={{ dot: glyph }}><Icon name="dot" /></IconProvider>,
    identify: <Icon icon={glyph} identify />,
  };
  export async function draw() {
    await lazy.preload();
    const html = Object.entries(cases).map(([needs, icons]) => [needs, renderToStaticMarkup(icons)]);
    return { ...Object.fromEntries(html), own: renderToStaticMarkup(<Icon icon={Own} />) };
  }`;

/** What the app draws when the compiler has left it these parts. */
async function drawWith(kept) {
  const contents = source.replace(EXPORT, (line, part) =>
    kept.includes(part) ? line : `export const ${part} = undefined;`,
  );
  const prune = (build) => build.onLoad({ filter: /iconlayer-parts\.js$/ }, () => ({ contents }));
  const code = await bundle(APP, {
    resolveDir: import.meta.dirname,
    format: "cjs",
    external: ["react", "react/*", "react-dom/*"],
    plugins: [{ name: "prune", setup: prune }],
  });
  const module = {};
  new Function("module", "require", code)(module, createRequire(import.meta.url));
  return module.exports.draw();
}

vi.spyOn(console, "error").mockImplementation(() => {});
const { own, ...whole } = await drawWith(PARTS);

test("the file holds nothing but one export for each part", () => {
  expect(
    source
      .replace(EXPORT, "")
      .replace(/^\/\/.*/gm, "")
      .trim(),
  ).toBe("");
  const ofProps = Object.values(ICON_PROPS).flatMap(({ part }) => part ?? []);
  expect(PARTS).toEqual(expect.arrayContaining(ofProps));
  expect(new Set([...Object.keys(whole).join(" ").trim().split(" "), "reuse"])).toEqual(
    new Set(PARTS),
  );
});

test.each([[[]], ...PARTS.map((part) => [part === "adapters" ? ["reader", part] : [part]])])(
  "with only %j, exactly the icons that need no more are drawn the same, and none is lost",
  async (kept) => {
    const drawn = await drawWith(kept);
    const same = Object.keys(whole).filter((needs) => drawn[needs] === whole[needs]);
    const served = Object.keys(whole).filter((needs) =>
      needs.split(" ").every((part) => !part || kept.includes(part)),
    );
    expect(same).toEqual(served);
    for (const html of Object.values(drawn)) expect(html).toContain("<svg");
    expect(drawn.own).toContain("<path");
    expect(drawn.own === own).toBe(kept.includes("reader"));
  },
);
