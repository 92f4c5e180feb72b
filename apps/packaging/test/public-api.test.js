// The files in ../api are the promise to users. After a deliberate addition, run `update-api`.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { expect, onTestFinished, test } from "vitest";
import { makeTemp, packages, root, run } from "./support/workspace.js";

/** Entries that only Iconlayer's own packages, or the code that its compiler writes, import. */
const PRIVATE = /internal|compiled|loader|\.json$|\.css$/;

const entries = packages
  .filter(({ name }) => name !== "scan")
  .flatMap(({ name, folder, manifest }) =>
    Object.entries(manifest.exports ?? {})
      .filter(([path]) => !PRIVATE.test(path))
      .map(([path, target]) => ({
        specifier: manifest.name + path.slice(1),
        report: `${name}${path.slice(1).replaceAll("/", "-")}.api.md`,
        declarations: join(
          folder,
          (target.import ?? target.default ?? target).replace(/\.js$/, ".d.ts"),
        ),
        dual: !!target.require,
        folder,
      })),
  );

async function exportedNames(specifiers, load, ...flags) {
  const script = `const names = {};
    const require = (await import("node:module")).createRequire(process.cwd() + "/");
    for (const name of ${JSON.stringify(specifiers)}) names[name] = Object.keys(await ${load}(name)).sort();
    console.log(JSON.stringify(names));`;
  return JSON.parse(
    await run(join(root, "apps/packaging"), "node", ...flags, "--input-type=module", "-e", script),
  );
}

test("the exports are the recorded ones, in every format and condition", async () => {
  const esm = await exportedNames(
    entries.map(({ specifier }) => specifier),
    "import",
  );
  await expect(`${JSON.stringify(esm, null, 2)}\n`).toMatchFileSnapshot("../api/exports.json");

  const dual = entries.filter((entry) => entry.dual).map(({ specifier }) => specifier);
  const expected = Object.fromEntries(dual.map((specifier) => [specifier, esm[specifier]]));
  expect(await exportedNames(dual, "require")).toEqual(expected);
});

test.each(entries)(
  "the types of $specifier are the recorded ones",
  async ({ report, declarations, folder }) => {
    const temp = makeTemp();
    onTestFinished(() => rmSync(temp, { recursive: true }));
    const silent = { default: { logLevel: "none", addToApiReportFile: false } };
    const config = ExtractorConfig.prepare({
      packageJsonFullPath: join(folder, "package.json"),
      configObjectFullPath: undefined,
      configObject: {
        projectFolder: folder,
        mainEntryPointFilePath: declarations,
        newlineKind: "lf",
        compiler: {
          overrideTsconfig: {
            files: [declarations],
            compilerOptions: {
              module: "nodenext",
              target: "es2022",
              skipLibCheck: true,
              types: [],
            },
          },
        },
        apiReport: {
          enabled: true,
          reportFileName: report,
          reportFolder: temp,
          reportTempFolder: temp,
          includeForgottenExports: true,
        },
        messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
      },
    });
    Extractor.invoke(config, {
      localBuild: true,
      messageCallback: (message) => (message.handled = true),
    });
    // Comments there only repeat that a release tag or a doc comment is absent.
    const types = readFileSync(join(temp, report), "utf8").replace(/^ *\/\/.*\n/gm, "");
    await expect(types).toMatchFileSnapshot(`../api/${report}`);
  },
);
