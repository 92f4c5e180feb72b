import { createResolver, decodeSource, relativePath } from "@iconlayer/scan";
import { formatPatch, structuredPatch } from "diff";
import { readFileSync } from "node:fs";
import { printable } from "../printable.js";
import { openFolder } from "../open-folder.js";
import { replaceFile } from "../replace-file.js";
import { CliError } from "../cli-error.js";
import { deferSignals } from "../defer-signals.js";
import { count } from "../wording.js";
import { planMigration, type Migration } from "./plan-migration.js";

export interface MigrateOptions {
  write?: boolean;
  acceptStylesheet?: boolean;
}

interface Rewrite {
  path: string;
  before: Buffer;
  after: Buffer;
}

function toRewrite({ path, before, after }: Migration["files"][number]): Rewrite {
  const bytes = readFileSync(path);
  const { text, encode } = decodeSource(bytes);
  if (text !== before) {
    throw new CliError(
      `${relativePath(".", path)} changed during the run, so nothing was written. Run it again.`,
    );
  }
  const rewrite = { path, before: bytes, after: encode(after) };
  if (!encode(before).equals(bytes) || decodeSource(rewrite.after).text !== after) {
    throw new CliError(
      `The encoding of ${relativePath(".", path)} cannot hold its rewrite, so nothing was written. Save it as UTF-8.`,
    );
  }
  return rewrite;
}

/** A diff of the bytes, so that `git apply` takes it whatever the code page. UTF-16 is shown as text. */
function diffOf({ path, before, after }: Rewrite): Buffer {
  const name = relativePath(".", path);
  const [old, next] = [before, after].map((bytes) =>
    (before.includes(0) ? Buffer.from(decodeSource(bytes).text) : bytes).toString("latin1"),
  );
  const patch = structuredPatch("a", "b", old!, next!, undefined, undefined, { context: 3 });
  const hunks = formatPatch(patch).replace(/^[^]*?(?=^@@)/m, "");
  return Buffer.concat([
    Buffer.from(`--- a/${name}\n+++ b/${name}\n`),
    Buffer.from(hunks, "latin1"),
  ]);
}

/** All or nothing, since an icon in one file may count on a provider in another. */
function writeAll(rewrites: readonly Rewrite[]): void {
  deferSignals();
  const written: Rewrite[] = [];
  try {
    for (const rewrite of rewrites) {
      replaceFile(rewrite.path, rewrite.after);
      written.push(rewrite);
    }
  } catch (error) {
    for (const { path, before } of written) replaceFile(path, before);
    const { code } = error as NodeJS.ErrnoException;
    const name = relativePath(".", rewrites[written.length]!.path);
    throw new CliError(
      `${name} cannot be written (${code}), so every file is as it was. Make it writable, and run again.`,
    );
  }
}

export async function runMigrate(
  given: string,
  { write, acceptStylesheet }: MigrateOptions,
): Promise<void> {
  const { files, icons, providers, left, advice } = planMigration(
    openFolder(given),
    acceptStylesheet,
  );
  const rewrites = files.map(toRewrite);
  if (write) writeAll(rewrites);
  else for (const rewrite of rewrites) process.stdout.write(diffOf(rewrite));

  const lines = left.map(
    ({ path, line, what, why }) => `  ${relativePath(".", path)}:${line}  ${what}: ${why}.`,
  );
  if (lines.length > 0) lines.unshift("Left as it is:");
  const work = `${count(icons, "icon")} and ${count(providers, "provider")} in ${count(files.length, "file")}`;
  const done = write ? `Migrated ${work}` : `Would migrate ${work}`;
  const outcome = files.length === 0 ? "Nothing to migrate" : done;
  const next = files.length > 0 && !write ? " Run with --write to change the files." : "";
  lines.push(...advice, `${outcome}; ${left.length.toLocaleString("en-US")} left.${next}`);
  const resolve = createResolver({});
  if (files.some(({ path }) => !resolve("@iconlayer/react/package.json", path))) {
    lines.push(
      "The migrated files import @iconlayer/react, which is not installed. Add it to the project.",
    );
  }
  console.error(lines.map(printable).join("\n"));
}
