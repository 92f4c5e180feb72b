import { bundle, gzipSize } from "@iconlayer/test-kit";
import { beforeAll, expect, test } from "vitest";
import { loadModule, weightsOf } from "../support/load-icons.js";
import { createProject } from "../support/run-cli.js";

const KIT = "app/node_modules/@acme/icons";

let project;
beforeAll(async () => {
  project = createProject({
    [`${KIT}/package.json`]: '{ "type": "module", "sideEffects": false, "exports": "./index.js" }',
  });
  const source = "lucide:Pencil=edit,Trash2=delete,Settings,Heart";
  const flags = [
    "--components",
    "--format",
    "js",
    "--weights",
    "thin,light,regular,bold,fill,duotone",
  ];
  expect(await project.run("generate", source, ...flags, "-o", KIT)).toMatchObject({ code: 0 });
});

test("an app with no plugin ships one installed icon in at most 9,600 bytes", async () => {
  const sizeOf = async (source) =>
    gzipSize(
      await bundle(source, { resolveDir: project.path("app"), external: ["react", "react/*"] }),
    );
  const size = await sizeOf('export { EditIcon } from "@acme/icons";');
  expect(size).toBeLessThanOrEqual(9600);
  expect(size - (await sizeOf('export { Icon } from "@iconlayer/react/lite";'))).toBeLessThan(750);
});

test("its components draw each weight as the root entry derives it", async () => {
  const source = `import { Icon } from "@iconlayer/react";
    import { HeartIcon } from "@acme/icons";
    import { Heart } from "lucide-react";
    import { renderToStaticMarkup as html } from "react-dom/server";
    const cases = ["thin", "light", "regular", "bold", "fill", "duotone"].flatMap((weight) => [{ weight }, { weight, strokeWidth: 1 }]);
    export const written = cases.map((props) => html(<HeartIcon {...props} />));
    export const derived = cases.map((props) => html(<Icon icon={Heart} {...props} />));`;
  project.write({ "drawn.mjs": await bundle(source, { resolveDir: project.path("app") }) });
  const { written, derived } = await import(project.path("drawn.mjs"));
  expect(written).toEqual(derived);
  expect(new Set(written).size).toBeGreaterThan(6);
});

test.each([
  [["--weights", "fill,regular"], "regular fill"],
  [["--no-derive"], "regular"],
])("%s writes %s", async (flags, weights) => {
  const own = createProject();
  await own.run("generate", "lucide:Heart", ...flags, "--out", "out");
  expect(weightsOf((await loadModule(own)).icons)).toEqual({ heart: weights });
});
