import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import iconlayer from "../dist/esm/esbuild.js";
import withIconlayer from "../dist/esm/next.js";
import vitePlugin from "../dist/esm/vite.js";
import { REACT } from "./support/bundlers.js";
import { phosphor } from "./support/drawings.js";
import { writeProject } from "@iconlayer/test-kit/project";

afterEach(() => vi.restoreAllMocks());

const APP = `import { Icon } from "@iconlayer/react";
import { HeartIcon, StarIcon } from "@phosphor-icons/react";
export default ({ on, look, icon }) => <>
  <Icon icon={HeartIcon} variant={on ? "active" : "default"} />
  <Icon icon={StarIcon} variant={look} />
  <Icon icon={icon} />
</>;`;

async function bundle(options, files = { "app.jsx": APP }, settings = {}) {
  const root = writeProject(files);
  const { outputFiles } = await build({
    entryPoints: [join(root, "app.jsx")],
    bundle: true,
    write: false,
    minify: true,
    logLevel: "silent",
    external: REACT,
    plugins: [iconlayer(options)],
    ...settings,
  });
  return { root, code: outputFiles[0].text };
}

describe("report", () => {
  test("prints icons, weights, bytes and reasons", async () => {
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    await bundle({ report: true });
    expect(log.mock.calls.map(([text]) => text.replace(/\d{3,}/g, "N").split("\n"))).toEqual([
      [
        "[iconlayer] 2 icons, N bytes, N gzipped",
        "  StarIcon (@phosphor-icons/react), N bytes",
        "    regular, bold, light, fill, thin, duotone: a computed variant, at app.jsx:5",
        "  HeartIcon (@phosphor-icons/react), N bytes",
        '    regular: variant "default", at app.jsx:4',
        '    fill: variant "active", at app.jsx:4',
        "A part of the runtime stays in the bundle:",
        "  the icon is known only at run time, at app.jsx:6",
      ],
    ]);
  });

  test("writes JSON whose bytes are those of the drawings in the bundle", async () => {
    const { root, code } = await bundle({ report: "reports/icons.json" });
    const report = JSON.parse(readFileSync(join(root, "reports/icons.json"), "utf8"));
    const heart = report.icons[1];
    expect(heart.weights).toEqual([
      { weight: "regular", because: 'variant "default"', file: "app.jsx", line: 4 },
      { weight: "fill", because: 'variant "active"', file: "app.jsx", line: 4 },
    ]);
    const paths = heart.weights.map(({ weight }) => phosphor("Heart", weight));
    for (const path of paths) expect(code).toContain(path);
    expect(heart.bytes - paths.join("").length).toSatisfy((rest) => rest > 0 && rest < 250);
    expect(report).toMatchObject({ format: 1, bytes: report.icons[0].bytes + heart.bytes });
  });

  test("lists what stayed a library component, with its place and size", async () => {
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    const app = `import { BellIcon } from "@heroicons/react/24/solid";
      import { StarIcon } from "@phosphor-icons/react";
      export default ({ look }) => [<BellIcon />,
        <StarIcon weight={look} />];`;
    await bundle({ report: true }, { "app.jsx": app });
    expect(log.mock.calls[0][0].replace(/\d{3,}/g, "N").split("\n")).toEqual([
      "[iconlayer] 0 icons, 0 bytes, 0 gzipped",
      "Bundled as the library has them:",
      "  StarIcon (@phosphor-icons/react), N bytes: a computed weight, at app.jsx:4",
      "  BellIcon (@heroicons/react/24/solid), N bytes: it has nothing to leave out, at app.jsx:1",
    ]);
  });

  test("is silent unless asked for", async () => {
    const log = vi.spyOn(console, "log");
    await bundle();
    expect(log).not.toHaveBeenCalled();
  });
});

test("onlyWeights caps what a computed variant keeps", async () => {
  const { code } = await bundle({ onlyWeights: ["regular", "fill"] });
  const weights = ["thin", "light", "regular", "bold", "fill"];
  const kept = weights.filter((weight) => code.includes(phosphor("Star", weight)));
  expect(kept).toEqual(["regular", "fill"]);
});

test("a library keeps the weights that its users' providers may ask for", async () => {
  const files = {
    "app.jsx": `import { Icon } from "@iconlayer/react"; import { HeartIcon } from "@phosphor-icons/react";
      export const Like = () => <Icon icon={HeartIcon} />;`,
  };
  const keepsBold = async (...external) =>
    (await bundle({}, files, { external })).code.includes(phosphor("Heart", "bold"));
  expect([await keepsBold(...REACT), await keepsBold("@iconlayer/react")]).toEqual([false, true]);
});

test.each([
  [{ weights: ["fill"] }, 'There is no option "weights". Choose from: keepWeights'],
  [{ keepWeights: "fill" }, "keepWeights must be an array"],
  [{ keepWeights: ["active"] }, '"active", which is not a weight'],
  [{ onlyWeights: [] }, "onlyWeights is empty"],
  [{ keepWeights: ["fill"], onlyWeights: ["bold"] }, "but onlyWeights does not"],
  [{ twins: "yes" }, "twins must be true or false"],
  [{ report: 1 }, "report must be true, false or a path"],
  [{ exclude: [/x/] }, "exclude must be an array of patterns"],
  [null, "The options must be an object"],
])("refuses %j", (options, message) => {
  expect(() => vitePlugin(options)).toThrow(message);
  expect(() => withIconlayer({}, options)).toThrow(message);
});

test("names the cause of a build that cannot work", async () => {
  await expect(bundle({ root: "nowhere" })).rejects.toThrow(/nowhere, is not a folder/);
  await expect(bundle({}, undefined, { bundle: false, external: [] })).rejects.toThrow(
    "needs `bundle: true`",
  );
  const missing = { "app.jsx": APP.replaceAll("StarIcon", "NoSuchIcon") };
  await expect(bundle({}, missing)).rejects.toThrow(/No matching export .* "NoSuchIcon"/);
});

describe("withIconlayer", () => {
  test("gives the kind of configuration that it was given", async () => {
    const config = { basePath: "/shop" };
    const added = { ...config, webpack: expect.any(Function) };
    expect(withIconlayer(config)).toEqual(added);
    expect(await withIconlayer(Promise.resolve(config))).toEqual(added);
    expect(await withIconlayer((basePath) => ({ basePath }))("/shop")).toEqual(added);
  });

  test("refuses options in the place of the configuration", () => {
    expect(() => withIconlayer({ report: true })).toThrow("belongs in the second argument");
  });
});
