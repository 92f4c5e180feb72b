import { writeFiles, writeProject } from "@iconlayer/test-kit/project";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Project } from "../project/project.js";
import { confirmSnapshot, takeSnapshot } from "./project-snapshot.js";

const aliasTo = (folder) => `{ "compilerOptions": { "paths": { "@/*": ["./${folder}/*"] } } }`;
const FILES = {
  "tsconfig.json": aliasTo("one"),
  "one/mark.ts": "",
  "two/mark.ts": "",
  ".gitignore": "dist",
  "loading.ts": 'import.meta.glob("./dist/icons/*.js");',
  "parsed.ts": 'import "@/mark"; export const a = 1;',
  "searched.ts": 'import "later"; export const b = 1;',
};

afterEach(() => vi.restoreAllMocks());

/** `isSettled` has the files seem old, so that their times are trusted. */
async function holdsAfter(changes, isSettled) {
  const root = writeProject(FILES, []);
  const project = new Project({ root });
  const { files } = project.links;
  expect(files.get(join(root, "parsed.ts")).exports.named.size).toBe(1);
  expect(files.get(join(root, "searched.ts")).mentions(/weight/i)).toBe(false);
  const readAfter = Date.now() + (isSettled ? 60_000 : 0);
  const stored = JSON.stringify(takeSnapshot(project, readAfter));
  // Longer than a tick of the file system's clock.
  await setTimeout(20);
  vi.spyOn(Date, "now").mockReturnValue(readAfter);
  writeFiles(root, changes);
  return !!confirmSnapshot(JSON.parse(stored), { root });
}

describe.each([false, true])("with times trusted: %s", (isSettled) => {
  test.each([
    ["nothing changes", {}],
    ["every file is written again", FILES],
    ["a file that was only searched is edited", { "searched.ts": 'import "later"; let c = 2;' }],
    ["a file that is no source appears", { "notes.txt": "weight" }],
  ])("a snapshot holds when %s", async (_, changes) =>
    expect(await holdsAfter(changes, isSettled)).toBe(true),
  );

  test.each([
    ["a parsed file is edited", { "parsed.ts": 'import "@/mark"; export const a = 2;' }],
    ["a search would find more", { "searched.ts": 'import "later"; export const Weight = 1;' }],
    ["a file imports something else", { "searched.ts": 'import "./parsed"; export const b = 1;' }],
    ["a file appears", { "new.ts": "" }],
    ["a file appears in a folder", { "two/new.ts": "" }],
    ["an ignored file appears where a glob looks", { "dist/icons/bell.js": "" }],
    ["a file is ignored", { ".gitignore": "two" }],
    ["an alias leads elsewhere", { "tsconfig.json": aliasTo("two") }],
    ["a package is installed", { "node_modules/later/index.js": "" }],
  ])("a snapshot is void when %s", async (_, changes) =>
    expect(await holdsAfter(changes, isSettled)).toBe(false),
  );
});
