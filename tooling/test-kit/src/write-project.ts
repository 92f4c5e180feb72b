import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";

/** The package under test, whose dev dependencies a project may link. */
export const PACKAGE = process.cwd();

const INSTALLED = [
  "@heroicons/react",
  "@iconlayer/react",
  "@phosphor-icons/react",
  "@tabler/icons-react",
  "lucide-react",
  "react",
  "react-dom",
  "react-icons",
];

const roots: string[] = [];
afterAll(() => roots.forEach((root) => rmSync(root, { recursive: true, force: true })));

export function writeFiles(root: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
}

export function link(root: string, name: string, target: string): void {
  const path = join(root, "node_modules", name);
  mkdirSync(dirname(path), { recursive: true });
  rmSync(path, { force: true });
  symlinkSync(realpathSync(target), path, "junction");
}

/** A project in a temporary folder, with the layer and the real libraries linked into it. */
export function writeProject(files: Record<string, string>, installed = INSTALLED): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "iconlayer-")));
  roots.push(root);
  writeFiles(root, { "package.json": '{ "type": "module" }', ...files });
  for (const name of installed) link(root, name, join(PACKAGE, "node_modules", name));
  return root;
}

/** A copy of a folder of `test/fixtures` as a project, with its workspace package linked. */
export function copyFixture(name: string): string {
  const root = writeProject({ ".gitignore": "out" });
  cpSync(join(PACKAGE, "test/fixtures", name), root, { recursive: true });
  if (existsSync(join(root, "packages/ui"))) link(root, "@team/ui", join(root, "packages/ui"));
  return root;
}

export function edit(root: string, name: string, from: string | RegExp, to: string): void {
  writeFiles(root, { [name]: readFileSync(join(root, name), "utf8").replace(from, to) });
}
