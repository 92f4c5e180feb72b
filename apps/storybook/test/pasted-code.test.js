import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readExample } from "../.storybook/example-source.ts";
import { libraryNames } from "../src/kit/library.ts";
import { printExample } from "../src/kit/print-example.ts";
import { printComponent } from "../src/kit/print-component.ts";
import { PRESETS, printTones } from "../src/pages/duotone-playground/tones.ts";
import { printUsage } from "../src/pages/finder/print-usage.ts";
import { loadSearches, search } from "../src/pages/finder/sources.ts";
import { printLevels, START } from "../src/pages/theme-playground/levels.ts";
import { CONTROL_CASES } from "./control-cases.js";

const ROOT = join(import.meta.dirname, "..");
const TSC = join(ROOT, "../../scripts/tsc.mjs");
const FENCE = /^```tsx?\n(.+?)^```/gms;

/** Type-checks files in a folder where no relative import of the manual's own code resolves. */
function typeCheck(sources) {
  const folder = join(ROOT, ".tmp/pasted");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  [...new Set(sources)].forEach((code, index) => writeFileSync(join(folder, `${index}.tsx`), code));
  const config = {
    extends: "../../tsconfig.json",
    compilerOptions: { types: ["vite/client"] },
    include: ["*.tsx"],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  const { status, stdout, stderr } = spawnSync(process.execPath, [TSC, "-p", folder], {
    encoding: "utf8",
  });
  return { status, output: stdout + stderr };
}

test("all the code that the manual offers compiles on its own, for every library", async () => {
  const paths = readdirSync(join(ROOT, "src"), { recursive: true });
  const fenced = paths
    .filter((path) => path.endsWith(".mdx"))
    .flatMap((path) => [...readFileSync(join(ROOT, "src", path), "utf8").matchAll(FENCE)])
    .map(([, code]) => code);
  expect(fenced).not.toEqual([]);
  const examples = paths
    .filter((path) => /examples[\\/].+\.tsx$/.test(path))
    .map((path) => readExample(join(ROOT, "src", path)));
  expect(examples.length).toBeGreaterThan(40);

  const pages = libraryNames.flatMap((library) => [
    ...examples.map((example) => printExample(example, library)),
    printLevels(START, library),
    printTones(PRESETS.Berry, library),
  ]);
  const icons = search(await loadSearches(), "").filter((_icon, index) => index % 200 === 0);
  const found = icons.flatMap((icon) =>
    ["default", "active"].map((variant) => {
      const { imports, jsx } = printUsage(icon, { variant, size: "xl" });
      return printComponent([imports], [jsx]);
    }),
  );
  const controls = CONTROL_CASES.map(({ code }) => code);
  expect(typeCheck([...fenced, ...pages, ...found, ...controls])).toEqual({
    status: 0,
    output: "",
  });
});
