import { expect, test } from "vitest";
import { createProject } from "../support/run-cli.js";
import { audit } from "./audit-project.js";

const CONFIG = '{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }';
const projectWith = (configs) =>
  createProject({
    "package.json": "{}",
    "src/icons.js": 'export { Sun } from "lucide-react";',
    "src/page.jsx": 'import { Sun } from "~/icons";\nexport default () => <Sun />;',
    ...configs,
  });

test.each([
  ["a syntax error", "tsconfig.json", CONFIG.slice(0, -1)],
  ["UTF-16", "jsconfig.json", Buffer.from(`\uFEFF${CONFIG}`, "utf16le")],
  ["a legacy code page", "package.json", Buffer.from('{ "author": "José" }', "latin1")],
])("audit and migrate name a configuration with %s", async (_, name, content) => {
  const project = projectWith({ [name]: content });
  expect(await audit(project, "src")).toMatchObject({
    code: 0,
    summary: { unreadConfigs: [`../${name}`] },
  });
  const note = new RegExp(`^${name} cannot be read, so some imports were not followed`, "m");
  expect((await project.run("audit", "src")).stdout).toMatch(note);
  expect((await project.run("migrate")).stderr).toMatch(note);
});

test("a byte-order mark and a base that is not installed lose no alias", async () => {
  const config = `\uFEFF${CONFIG.replace("{", '{ "extends": "@acme/tsconfig",')}`;
  const { summary, places } = await audit(projectWith({ "tsconfig.json": config }));
  expect(summary.unreadConfigs).toBeUndefined();
  expect(places).toEqual({ "lucide-react Sun": ["src/page.jsx:2"] });
});
