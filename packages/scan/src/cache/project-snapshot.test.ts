import { writeFiles, writeProject } from "@iconlayer/test-kit/project";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SourceGraph } from "../project/source-graph.js";
import { confirmSnapshot, takeSnapshot } from "./project-snapshot.js";

const aliasTo = (folder) => `{ "compilerOptions": { "paths": { "@/*": ["./${folder}/*"] } } }`;
const FILES = {
  "tsconfig.json": aliasTo("one"),
  "one/mark.ts": "",
  "two/mark.ts": "",
  "parsed.ts": 'import "@/mark"; export const a = 1;',
  "searched.ts": 'import "later"; export const b = 1;',
};

function holdsAfter(changes) {
  const root = writeProject(FILES, []);
  const graph = new SourceGraph({ root });
  expect(graph.files.get(join(root, "parsed.ts")).exports.named.size).toBe(1);
  expect(graph.files.get(join(root, "searched.ts")).mentions(/weight/i)).toBe(false);
  const stored = JSON.stringify(takeSnapshot(graph, performance.timeOrigin));
  writeFiles(root, changes);
  return !!confirmSnapshot(JSON.parse(stored), { root });
}

test.each([
  ["every file is written again", FILES],
  ["a file that was only searched is edited", { "searched.ts": 'import "later"; let c = 2;' }],
  ["a file that is no source appears", { "notes.txt": "weight" }],
])("a snapshot holds when %s", (_, changes) => expect(holdsAfter(changes)).toBe(true));

test.each([
  ["a parsed file is edited", { "parsed.ts": 'import "@/mark"; export const a = 2;' }],
  ["a search would find more", { "searched.ts": 'import "later"; export const Weight = 1;' }],
  ["a file imports something else", { "searched.ts": 'import "./parsed"; export const b = 1;' }],
  ["a file appears", { "new.ts": "" }],
  ["a file is ignored", { ".gitignore": "two" }],
  ["an alias leads elsewhere", { "tsconfig.json": aliasTo("two") }],
  ["a package is installed", { "node_modules/later/index.js": "" }],
])("a snapshot is void when %s", (_, changes) => expect(holdsAfter(changes)).toBe(false));
