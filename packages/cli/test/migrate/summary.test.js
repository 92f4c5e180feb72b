import { expect, test } from "vitest";
import { createProject } from "../support/run-cli.js";

const draws = (from, names) =>
  `import { ${names} } from "${from}";\nexport default () => [${names.map((name) => `<${name} />`)}];`;

test.each([
  ["@tabler/icons-react", ["IconBell", "IconHome", "IconUser"], /grow by about [123](\.5)? KB/],
  [
    "@phosphor-icons/react",
    ["Acorn", "Alien", "Bell", "Brain", "Bug", "Cactus", "Cat", "Dog", "Gear", "Horse", "Rocket"],
    /shrink by about \d/,
  ],
])("an app of %s hears first what happens to its bundle", async (from, names, compiled) => {
  const { stderr } = await createProject({ "a.jsx": draws(from, names) }).run("migrate");
  const [plain, withPlugin] = stderr.split("\n")[0].split("With the plugin");
  expect(plain).toMatch(/grow by about 1\d(\.5)? KB/);
  expect(withPlugin).toMatch(compiled);
});

test("each package of a workspace that needs the layer is named", async () => {
  const icon = draws("lucide-react", ["House"]);
  const project = createProject({
    "package.json": '{ "workspaces": ["*"] }',
    "web/package.json": '{ "name": "web" }',
    "web/src/a.jsx": icon,
    "kit/package.json": '{ "name": "@acme/kit" }',
    "kit/a.jsx": icon,
    "ready/package.json": '{ "name": "ready", "peerDependencies": { "@iconlayer/react": "*" } }',
    "ready/a.jsx": icon,
    "api/package.json": '{ "name": "api" }',
  });
  expect((await project.run("migrate")).stderr).toContain(
    "Add it to the dependencies of @acme/kit (kit/package.json), web (web/package.json).",
  );
});

test("a file that nests too deeply is listed, and the others move", async () => {
  const project = createProject({
    "deep.jsx": `\n${"(".repeat(50_000)}`,
    "a.jsx": `import { House } from "lucide-react";\n${"<a>".repeat(490)}<House />${"</a>".repeat(490)}`,
  });
  const { code, stderr } = await project.run("migrate", "--write");
  expect([code, stderr]).toEqual([0, expect.stringMatching(/deep\.jsx:2 .*past 500 levels/)]);
  expect(project.read("a.jsx")).toContain("<Icon icon={House}");
});
