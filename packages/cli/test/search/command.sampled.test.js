import { sample } from "@iconlayer/test-kit";
import { mkdirSync, realpathSync, symlinkSync, unlinkSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { renderHtml, runNode } from "../support/generated-code.js";
import { createProject } from "../support/run-cli.js";

const FOUR = ["phosphor", "lucide", "tabler", "heroicons"].flatMap((id) => ["--library", id]);
const full = createProject({ "package.json": '{ "type": "module" }' });

/** A project with only these packages. */
function projectWith(...packages) {
  const project = createProject();
  unlinkSync(project.path("node_modules"));
  for (const name of packages) {
    const path = project.path(`node_modules/${name}`);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(realpathSync(full.path(`node_modules/${name}`)), path, "junction");
  }
  return project;
}

async function find(project, ...args) {
  const { stdout } = await project.run("search", ...args, "--json");
  return JSON.parse(stdout).results;
}
const namesOf = (results) => results.map(({ library, name }) => `${library} ${name}`);

test.each(sample(["delete", "delte", "garbage"], 1))(
  '"%s" finds the bins in four libraries',
  async (word) => {
    expect(namesOf(await find(full, word, "--limit", "3", ...FOUR))).toEqual(
      expect.arrayContaining([
        "@phosphor-icons/react TrashIcon",
        "lucide-react Trash",
        "@tabler/icons-react IconTrash",
        "@heroicons/react/24/outline TrashIcon",
      ]),
    );
  },
);

test("with no tags installed it still does, and says where tags come from", async () => {
  const project = projectWith("@phosphor-icons/react", "@heroicons/react");
  const { code, stdout, stderr } = await project.run("search", "delete", "-n", "1");
  expect(code).toBe(0);
  expect(stdout.split("\n").filter((line) => line.startsWith("import"))).toEqual([
    'import { TrashIcon } from "@phosphor-icons/react"; // thin, light, regular, bold, fill, duotone',
    'import { TrashIcon } from "@heroicons/react/24/outline"; // regular, fill',
  ]);
  expect(stderr).toContain("Install @phosphor-icons/core");
});

const WAYS_TO_FIND = [
  ["a tag of Phosphor's", "phosphor", "nautical", "AnchorIcon"],
  ["a tag of Lucide's", "lucide", "ship", "Anchor"],
  ["a tag of Tabler's", "tabler", "harbor", "IconAnchor"],
  ["a tag that Heroicons borrows", "heroicons", "chemistry", "BeakerIcon"],
  ["an alias", "phosphor", "circle-wavy-check", "SealCheckIcon"],
  ["a set", "react-icons/fa6", "github", "FaGithub"],
];

test.each(sample(WAYS_TO_FIND, 2))("finds by %s", async (_, library, words, name) => {
  const results = await find(full, words, "--library", library, "--limit", "12");
  expect(results.map((result) => result.name)).toContain(name);
});

const HEARTS = [
  ["tabler", "IconHeart", ["regular", "fill"]],
  ["lucide", "Heart", ["regular"]],
  ["remix", "RiHeartLine", ["regular", "fill"]],
  ["@iconify-json/mdi", "Heart", ["regular", "fill"]],
];

test.each(sample(HEARTS, 1))(
  "%s shows which weights of its heart are drawn",
  async (library, name, weights) => {
    const [first] = await find(full, "heart", "--library", library);
    expect(first).toMatchObject({ name, catalogName: "heart", weights });
  },
);

test("an Iconify icon comes with the command that makes its import work", async () => {
  const [{ generate, import: line }] = await find(full, "heart", "-l", "@iconify-json/mdi");
  const project = createProject();
  await project.run(...generate.split(" ").slice(1));
  expect(
    await renderHtml(project, line.replace("./", "./src/"), "<Icon icon={Heart} />"),
  ).toContain("<path");
});

test("a mistyped name comes before what is only related to its words", async () => {
  const results = await find(full, "shoping", "cart", "--library", "phosphor", "--limit", "1");
  expect(namesOf(results)).toEqual(["@phosphor-icons/react ShoppingCartIcon"]);
});

test("a catalog finds an icon by another library's name, and by what people say", async () => {
  await full.run("catalog", "phosphor", "--weights", "regular", "--out", "phosphor");
  const wanted = {
    Trash2: "trash",
    LoaderCircle: "circle-notch",
    reply: "arrow-bend-up-left",
    "go back": "arrow-left",
    "log off": "sign-out",
    "trash can": "trash",
    menu: "list",
    FileSearch2: "file-magnifying-glass",
    "heading 2": "text-h-two",
    StarOff: null,
  };
  full.write({
    "first.js": `import { searchIcons } from "./phosphor/search.js";
      const first = (query) => [query, searchIcons(query)[0]?.name ?? null];
      console.log(JSON.stringify(Object.fromEntries(${JSON.stringify(Object.keys(wanted))}.map(first))));`,
  });
  expect(JSON.parse(await runNode(full, "first.js"))).toEqual(wanted);
});

test("a catalog's index gives the same icons in the same order", async () => {
  await full.run("catalog", "lucide", "--out", "out");
  full.write({
    "ask.js": `import { searchIcons } from "./out/search.js";
      console.log(JSON.stringify(searchIcons("wether", { limit: 30 }).map((icon) => icon.name)));`,
  });
  const results = await find(full, "wether", "-l", "lucide", "-n", "30");
  expect(results).toHaveLength(30);
  expect(JSON.parse(await runNode(full, "ask.js"))).toEqual(results.map((r) => r.catalogName));
});

test("damaged tags are a warning", async () => {
  const project = projectWith("@heroicons/react");
  project.write({ "node_modules/lucide-static/tags.json": "{" });
  expect(await project.run("search", "trash")).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("The tags in lucide-static cannot be read"),
  });
});

describe("exit codes", () => {
  const project = projectWith("@heroicons/react");
  test.each([
    [["zzzzqq"], 1, /No icon matches "zzzzqq"/],
    [["(*"], 1, /No icon matches/],
    [[" "], 2, /nothing to search for/],
    [[], 2, /missing required argument/],
    [["x", "--limit", "0"], 2, /whole number/],
    [["x", "--library", "quill"], 2, /"quill" is not a library/],
    [["x", "--library", "lucide"], 1, /lucide-react is not installed/],
  ])("%j exits %i", async (args, code, message) => {
    const result = await project.run("search", ...args);
    expect(result).toEqual({ code, stdout: "", stderr: expect.stringMatching(message) });
  });

  test("no library at all", async () => {
    expect(await projectWith().run("search", "x")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("No icon library is installed"),
    });
  });
});
