import { userEnv } from "@iconlayer/test-kit";
import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const root = fileURLToPath(new URL("../../../..", import.meta.url));

export const readManifest = (folder) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

export const packages = readdirSync(join(root, "packages")).map((name) => {
  const folder = join(root, "packages", name);
  return { name, folder, manifest: readManifest(folder) };
});

/** Resolves to a command's output, and rejects with all of it if the command fails. */
export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env: userEnv, maxBuffer: 2 ** 26 }))
      .stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Packs every package, and any others of the workspace that are named, into a folder. */
export const packAll = (folder, ...others) =>
  run(
    root,
    "npx",
    "--yes",
    readManifest(root).packageManager,
    ...["./packages/*", ...others].flatMap((filter) => ["--filter", filter]),
    ...["pack", "--pack-destination", folder],
  );

export const makeTemp = () => mkdtempSync(join(tmpdir(), "iconlayer-"));
