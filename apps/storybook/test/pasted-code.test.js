import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { printProps } from "@iconlayer/storybook/internal";
import ts from "typescript";
import { expect, test } from "vitest";
import { readExample } from "../.storybook/example-source.ts";
import { libraryNames } from "../src/kit/library.ts";
import { printExample } from "../src/kit/print-example.ts";
import { printComponent } from "../src/kit/print-component.ts";
import { PRESETS, printTones } from "../src/pages/duotone-playground/tones.ts";
import { printUsage } from "../src/pages/finder/print-usage.ts";
import { loadSearches, search } from "../src/pages/finder/sources.ts";
import { printLevels, START } from "../src/pages/theme-playground/levels.ts";

const ROOT = join(import.meta.dirname, "..");
const FENCE = /^```tsx?\n(.+?)^```/gms;

/** Type-checks files in a folder where no relative import of the manual's own code resolves. */
function errorsIn(sources) {
  const folder = join(ROOT, ".tmp/pasted");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const files = [...new Set(sources)].map((code, index) => {
    writeFileSync(join(folder, `${index}.tsx`), code);
    return join(folder, `${index}.tsx`);
  });
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram(files, { ...options, types: ["vite/client"] });
  return ts.getPreEmitDiagnostics(program).map(({ file, messageText }) => {
    return `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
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
      const { imports, jsx } = printUsage(icon, variant);
      return printComponent([imports], [jsx]);
    }),
  );
  const awkward = printComponent(
    ['import { Icon } from "@iconlayer/react";'],
    [
      `<Icon name="x"${printProps({ label: 'A "quoted" \\ {word}', rotate: 0, mirrored: false })} />`,
    ],
  );
  expect(errorsIn([...fenced, ...pages, ...found, awkward])).toEqual([]);
});
