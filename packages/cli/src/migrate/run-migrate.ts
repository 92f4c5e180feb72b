import { relativePath } from "@iconlayer/scan";
import { printable } from "../printable.js";
import { applyRewrites } from "../rewrite/apply-rewrites.js";
import { missingDependency } from "../rewrite/missing-dependency.js";
import { openProject } from "../rewrite/open-project.js";
import { count } from "../wording.js";
import { describeForecast } from "./forecast.js";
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
  const { files, icons, providers, left, advice, forecast } = planMigration(
    opened,
    acceptStylesheet,
  );
  if (files.length > 0) console.error(describeForecast(forecast()));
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
  const paths = files.map(({ path }) => path);
  const missing = missingDependency("@iconlayer/react", paths);
  if (missing) lines.push(missing);
  console.error(lines.map(printable).join("\n"));
}
