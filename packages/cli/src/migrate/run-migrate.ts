import { createResolver } from "@iconlayer/compiler/internal";
import { formatPatch, structuredPatch } from "diff";
import { readFileSync } from "node:fs";
import { printable } from "../audit/print-report.js";
import { decodeSource } from "../audit/scan/decode-source.js";
import { openFolder } from "../audit/scan/find-project.js";
import { relativePath } from "../audit/scan/paths.js";
import { replaceFile } from "../audit/scan/replace-file.js";
import { CliError } from "../cli-error.js";
import { count } from "../wording.js";
import { planMigration, type Migration } from "./plan-migration.js";

export interface MigrateOptions {
  write?: boolean;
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
  return { path, before: bytes, after: encode(after) };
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
  const hold = (): void => {};
  // With a listener, Ctrl+C waits for this synchronous work.
  process.on("SIGINT", hold);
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
  } finally {
    process.off("SIGINT", hold);
  }
}

export async function runMigrate(given: string, { write }: MigrateOptions): Promise<void> {
  const { files, icons, providers, left } = planMigration(openFolder(given));
  const rewrites = files.map(toRewrite);
  if (write) writeAll(rewrites);
  else for (const rewrite of rewrites) process.stdout.write(diffOf(rewrite));

  const lines = left.map(
    ({ path, line, what, why }) => `  ${relativePath(".", path)}:${line}  ${what}: ${why}.`,
  );
  if (lines.length > 0) lines.unshift("Left as it is:");
  const work = `${count(icons, "icon")} and ${count(providers, "provider")} in ${count(files.length, "file")}`;
  const outcome =
    files.length === 0
      ? "Nothing to migrate"
      : write
        ? `Migrated ${work}`
        : `Would migrate ${work}`;
  const next = files.length > 0 && !write ? " Run with --write to change the files." : "";
  lines.push(`${outcome}; ${left.length.toLocaleString("en-US")} left.${next}`);
  const resolve = createResolver({});
  if (files.some(({ path }) => !resolve("@iconlayer/react/package.json", path))) {
    lines.push(
      "The migrated files import @iconlayer/react, which is not installed. Add it to the project.",
    );
  }
  console.error(lines.map(printable).join("\n"));
}
