import { CliError } from "../cli-error.js";
import { collectSource } from "./collect-source.js";
import type { FileCache } from "./folder/collect-folder.js";
import { watchSources } from "./folder/watch-sources.js";
import type { Source } from "./parse-source.js";
import { Report } from "./report.js";
import type { SourceIcon } from "./source-icon.js";
import type { SourceOptions } from "./source-options.js";

/** Hands the icons of all the sources to `build`: once, or with `watch` whenever a folder changes. */
export async function buildFromSources(
  sources: readonly Source[],
  options: SourceOptions & { watch?: boolean },
  build: (icons: SourceIcon[], report: Report) => void,
): Promise<void> {
  const cache: FileCache = new Map();
  const run = async (): Promise<void> => {
    const report = new Report(options.verbose);
    const found: SourceIcon[][] = [];
    for (const source of sources) found.push(await collectSource(source, options, report, cache));
    build(found.flat(), report);
  };
  if (!options.watch) return run();

  const folders = sources.flatMap((source) => (source.kind === "folder" ? source.dir : []));
  if (folders.length === 0) throw new CliError("--watch needs a folder among the sources.", 2);
  await watchSources(folders, run);
}
