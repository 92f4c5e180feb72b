import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const file = fileURLToPath(new URL("vocabulary.tsx", import.meta.url));
const options = {
  strict: true,
  exactOptionalPropertyTypes: true,
  // A design system publishes declarations for its system, so every type must have a name it can use.
  declaration: true,
  skipLibCheck: true,
  types: [],
  jsx: ts.JsxEmit.ReactJSX,
  module: ts.ModuleKind.Preserve,
  target: ts.ScriptTarget.ES2022,
};

let source = "";
let version = 0;
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => String(name === file && version),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === file ? source : (ts.sys.readFile(name) ?? "")),
});

function check(code) {
  [source, version] = [code, version + 1];
  return service
    .getSemanticDiagnostics(file)
    .map(
      ({ messageText, start }) =>
        `${code.slice(start, start + 40)}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
}

const vocabulary = readFileSync(file, "utf8");

test("right uses compile and wrong ones do not", () => {
  expect(check(vocabulary)).toEqual([]);
});

test.each(["vitest", "@jest/globals"])("toShowIcon has a type in %s", (runner) => {
  const code = `import { expect } from "${runner}";
    import { iconMatchers, iconSerializer } from "@iconlayer/react/testing";
    expect.extend(iconMatchers);
    expect.addSnapshotSerializer(iconSerializer);
    expect(document.body).not.toShowIcon("delete", { variant: "active" });
    // @ts-expect-error
    expect(document.body).toShowIcon();`;
  expect(check(code)).toEqual([]);
});

test.each([
  ["name", ["back", "delete", "trash"]],
  ["variant", ["active", "default", "emphasis", "featured", "inactive", "subtle"]],
  ["size", ["hero", "lg", "md", "sm", "xl", "xs"]],
  ["color", ["danger"]],
])("%s autocompletes", (prop, words) => {
  check(`${vocabulary}\n<system.Icon ${prop}="" />`);
  const { entries } = service.getCompletionsAtPosition(file, source.length - 4, {});
  expect(entries.map(({ name }) => name).sort()).toEqual(words);
});

test("a use costs the checker as little with 2,000 names as with 20", () => {
  const work = (size, count) => {
    const icons = Array.from({ length: size }, (_, at) => `"icon-${at}": Heart`);
    const uses = Array.from(
      { length: count },
      (_, at) =>
        `<IconProvider icons={{ "icon-1": Heart }}><Icon name="icon-${at % 20}" /></IconProvider>;`,
    );
    const errors =
      check(`import { createIconSystem } from "@iconlayer/react"; import { Heart } from "lucide-react";
      const { Icon, IconProvider } = createIconSystem({ icons: { ${icons} } }); ${uses.join("\n")}`);
    expect(errors).toEqual([]);
    return service.getProgram().getInstantiationCount();
  };
  const perUse = (size) => (work(size, 220) - work(size, 20)) / 200;
  expect(perUse(2000)).toBeLessThanOrEqual(perUse(20));
  // Declaring is linear too: a name takes about a dozen instantiations.
  expect(work(2000, 20)).toBeLessThan(work(200, 20) * 10);
});
