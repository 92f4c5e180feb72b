import { createResolver, relativePath } from "@iconlayer/scan";
import { printable } from "../printable.js";
import { applyRewrites } from "../rewrite/apply-rewrites.js";
import { openProject } from "../rewrite/open-project.js";
import { count } from "../wording.js";
import { planMigration } from "./plan-migration.js";

export interface MigrateOptions {
  write?: boolean;
  acceptStylesheet?: boolean;
}

export async function runMigrate(
  given: string,
  { write, acceptStylesheet }: MigrateOptions,
): Promise<void> {
  const opened = openProject(given, { write });
  const { files, icons, providers, left, advice } = planMigration(opened, acceptStylesheet);
  await applyRewrites(files, { root: opened.root, write });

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
