import { writeFiles } from "@iconlayer/test-kit/project";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { root, run } from "./support/workspace.js";

const pages = (
  await run(root, "git", "ls-files", "--cached", "--others", "--exclude-standard", "*.md")
)
  .split("\n")
  .filter(
    (page) => page && existsSync(join(root, page)) && !/fixtures|\.api\.md|CHANGELOG/.test(page),
  )
  .map((page) => ({ page, text: readFileSync(join(root, page), "utf8") }));

const scratch = join(root, "apps/packaging/.tmp/docs");
const square = (attributes) =>
  `<svg viewBox="0 0 24 24"><path d="M4 4h16v16H4z" ${attributes}/></svg>`;

/** What the examples import from "./generated", made by the real command. */
async function generate() {
  const stroke = 'fill="none" stroke="black"';
  writeFiles(scratch, {
    "svg/add.svg": square(stroke),
    "svg/add-bold.svg": square(`${stroke} stroke-width="3"`),
    "svg/logo.svg": square('fill="red" stroke="blue"'),
  });
  const iconlayer = (line) =>
    run(scratch, "node", join(root, "packages/cli/bin/iconlayer.js"), ...line.split(" "));
  await iconlayer("generate svg --out generated/icons --components");
  await iconlayer("sprite svg --out generated/sprite --public public --inline");
  await iconlayer("catalog svg --out generated/catalog");
}

test("every TypeScript example compiles", async () => {
  rmSync(scratch, { recursive: true, force: true });
  const files = {};
  const folders = new Set();
  for (const { page, text } of pages) {
    for (const { 1: kind, 2: title, 3: code, index } of text.matchAll(
      /^```(tsx?)(?: title="([^"]+)")?\n(.*?)^```/gms,
    )) {
      const folder = page.replaceAll("/", "-");
      const line = text.slice(0, index).split("\n").length;
      files[`${folder}/${title ?? `line-${line}.${kind}`}`] = code;
      folders.add(folder);
    }
  }
  expect(Object.keys(files).length).toBeGreaterThan(20);

  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: "react-jsx",
    module: "preserve",
    moduleDetection: "force",
    target: "es2022",
    types: ["node", "vite/client"],
    // A page's own files come first, then the generated ones beside its folder.
    rootDirs: [".", ...folders],
  };
  writeFiles(scratch, { ...files, "tsconfig.json": JSON.stringify({ compilerOptions }) });
  await generate();
  expect(await run(root, "node", "node_modules/typescript/bin/tsc", "--project", scratch)).toBe("");
});

test("every link leads to a file, and to a heading in it", () => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const broken = pages.flatMap(({ page, text }) =>
    [...text.replace(/^```.*?^```/gms, "").matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(root, dirname(page), path) : join(root, page);
        if (!existsSync(target)) return true;
        return (
          anchor &&
          ![...readFileSync(target, "utf8").matchAll(/^#+ (.+)/gm)].some(
            ([, heading]) => slug(heading) === anchor,
          )
        );
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
