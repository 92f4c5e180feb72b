import { PACKAGE, writeFiles, writeProject } from "@iconlayer/test-kit/project";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { pathOf } from "../support/drawings.js";
import { run } from "./install.js";

const EXAMPLE = join(PACKAGE, "../../apps/publish-example");
const read = (path) => readFileSync(join(EXAMPLE, path), "utf8");

/** The example's libraries have no twins, so its icons package gets one more entry. */
const HEARTS = `import { HeartIcon } from "@heroicons/react/24/outline";
  import { createIconSystem } from "@iconlayer/react";
  const { Icon } = createIconSystem({ icons: { heart: HeartIcon } });
  export const Liked = () => <Icon name="heart" variant="active" />;`;

const ENTRIES = { icons: ["index.ts", "partner.tsx", "hearts.tsx"], ui: ["index.ts"] };

/**
 * Builds the example's two packages, each in its folder under `parent`. `write` gets a package's
 * folder and entries, and fills its `dist` with `.js` files of this `type`.
 */
export async function writePackages(parent, write, type = "module") {
  for (const [name, entries] of Object.entries(ENTRIES)) {
    const folder = join(parent, name);
    cpSync(join(EXAMPLE, name, "src"), join(folder, "src"), { recursive: true });
    const manifest = { ...JSON.parse(read(`${name}/package.json`)), type, scripts: {} };
    if (name === "icons") {
      writeFiles(folder, { "src/hearts.tsx": HEARTS });
      manifest.exports["./hearts"] = "./dist/hearts.js";
      manifest.dependencies["@heroicons/react"] = "*";
    }
    const compilerOptions = { jsx: "react-jsx", module: "preserve", target: "es2022" };
    writeFiles(folder, {
      "package.json": JSON.stringify(manifest).replace(/"(catalog|workspace):.?"/g, '"*"'),
      "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
    });
    await write(
      folder,
      entries.map((entry) => `src/${entry}`),
    );
  }
}

const TSC = join(PACKAGE, "../../scripts/tsc.mjs");

export const tsc =
  (...flags) =>
  (folder) =>
    run(
      folder,
      process.execPath,
      TSC,
      "--noCheck",
      "--rootDir",
      "src",
      "--outDir",
      "dist",
      ...flags,
    );

/** What an app lists to get the two packages as tarballs, with the libraries that they need. */
export async function packPackages() {
  const parent = writeProject({}, []);
  await writePackages(parent, tsc());
  const versions = { react: "19", "react-dom": "19" };
  for (const name of Object.keys(ENTRIES)) {
    const { stdout } = await run(parent, "npm", "pack", `./${name}`);
    versions[`@acme/${name}`] = `file:${join(parent, stdout.trim())}`;
  }
  return versions;
}

/** The example's screen, and an icon that has a twin. */
export const SCREEN = {
  ".gitignore": "out",
  "src/app.tsx": read("app/src/app.tsx"),
  "src/screen.jsx": `import { Liked } from "@acme/icons/hearts";
    import { App } from "./app";
    export const Screen = () => <div id="screen"><App /><Liked /></div>;`,
};

/** With these, `printScreen` builds the screen into a program that prints its markup. */
export const PRINTING = {
  "src/print.jsx": `import { renderToStaticMarkup } from "react-dom/server";
    import { Screen } from "./screen";
    console.log(renderToStaticMarkup(<Screen />));`,
  "jsx-loader.mjs": readFileSync(join(PACKAGE, "test/support/jsx-loader.js"), "utf8"),
  "build.mjs": readFileSync(join(PACKAGE, "test/fixtures/build-program.mjs"), "utf8"),
};

/** `node` runs Node in the project as its package manager does. `options` of `false` omit the plugin. */
export async function printScreen(root, node, bundler, options) {
  const settings = options && { ...options, report: "out/report.json" };
  await node("build.mjs", bundler, JSON.stringify(settings));
  const output = (name) => readFileSync(join(root, "out", name), "utf8");
  return {
    html: (await node("out/print.cjs")).stdout,
    code: output("print.cjs"),
    report: options && JSON.parse(output("report.json")),
  };
}

/** Every name that the screen can draw. It gives `Alert` no tone that draws "warning". */
const DRAWN = [
  "back",
  "calendar",
  "delete",
  "favorite",
  "home",
  "inbox",
  "info",
  "settings",
  "success",
];

/** A drawing of a name that the screen never draws, in each brand. */
const UNDRAWN = [
  pathOf("lucide-react", "Printer", "regular"),
  pathOf("@phosphor-icons/react", "Camera", "regular"),
];

export const hasUndrawn = (code) => UNDRAWN.map((path) => code.includes(path));

export function expectNamesDropped({ report, code }) {
  const [system] = report.names.filter(({ kept, dropped }) => kept.length + dropped.length === 60);
  expect(system.keepsAll).toBeUndefined();
  expect(system.kept.filter((name) => name !== "warning").sort()).toEqual(DRAWN);
  expect([...report.fullRuntime, ...report.partialRuntime]).toEqual([]);
  expect(hasUndrawn(code)).toEqual([false, false]);
}

/** The two options that change pixels, each in a way that only an installed package shows. */
export const CHANGING = { twins: true, onlyWeights: ["fill", "bold"] };

export function expectChanged(html) {
  expect(html).toContain(pathOf("@heroicons/react/24/solid", "HeartIcon", "regular"));
  expect(html).toContain(pathOf("@phosphor-icons/react", "Trash", "bold"));
}
