import iconlayer from "@iconlayer/eslint-plugin";
import { link, PACKAGE, writeProject } from "@iconlayer/test-kit/project";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SYSTEM } from "./lint.js";

const PAGE = `import { Button, Icon } from "./icons";
export const a = <Button icon="edit" />;
export const b = <Icon name="trash" size={17} />;`;

function run(bin, config, ...args) {
  const root = writeProject({
    "icons.jsx": SYSTEM,
    "a.jsx": PAGE,
    "b.jsx": `\n${PAGE}`,
    ...config,
  });
  link(root, "@iconlayer/eslint-plugin", PACKAGE);
  const path = join(PACKAGE, "node_modules", bin);
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [path, "--format", "json", "--fix", ...args],
    { cwd: root },
  );
  expect(readFileSync(join(root, "a.jsx"), "utf8"), `${stdout}${stderr}`).toBe(
    PAGE.replace("trash", "delete"),
  );
  return JSON.parse(stdout);
}

test.each(["eslint", "eslint-9"])("%s runs the recommended config", (eslint) => {
  const results = run(`${eslint}/bin/eslint.js`, {
    "eslint.config.js": `import iconlayer from "@iconlayer/eslint-plugin";
      export default [{ files: ["**/*.jsx"] }, iconlayer.configs.recommended];`,
  });
  expect(
    results.flatMap(({ messages }) => messages.map(({ ruleId, line }) => `${line} ${ruleId}`)),
  ).toEqual(["2 iconlayer/unnamed-control", "3 iconlayer/unnamed-control"]);
});

test("oxlint runs the rules and their fixes", () => {
  const config = {
    jsPlugins: [{ name: "iconlayer", specifier: "@iconlayer/eslint-plugin" }],
    rules: iconlayer.configs.strict.rules,
  };
  const { diagnostics } = run(
    "oxlint/bin/oxlint",
    { ".oxlintrc.json": JSON.stringify(config) },
    "a.jsx",
    "b.jsx",
  );
  const found = diagnostics.map(
    ({ filename, labels, code }) => `${filename}:${labels[0].span.line} ${code}`,
  );
  expect(found.sort()).toEqual([
    "a.jsx:2 iconlayer(unnamed-control)",
    "a.jsx:3 iconlayer(raw-size)",
    "b.jsx:3 iconlayer(unnamed-control)",
    "b.jsx:4 iconlayer(raw-size)",
  ]);
});

test("the strict config has every rule but text-direction, as an error", () => {
  const { strict, recommended } = iconlayer.configs;
  const all = Object.keys(iconlayer.rules).filter((rule) => rule !== "text-direction");
  expect(strict.rules).toEqual(
    Object.fromEntries(all.map((rule) => [`iconlayer/${rule}`, "error"])),
  );
  expect(recommended.plugins.iconlayer).toBe(strict.plugins.iconlayer);
});
