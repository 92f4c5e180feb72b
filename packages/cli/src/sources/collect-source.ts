import { atFile } from "../report-error.js";
import type { FileCache } from "./folder/collect-folder.js";
import { collectIconify } from "./iconify/collect-iconify.js";
import { collectLibrary } from "./library/collect-library.js";
import type { Source } from "./parse-source.js";
import type { Report } from "./report.js";
import type { SourceIcon } from "./source-icon.js";
import type { SourceOptions } from "./source-options.js";

/** The icons of a source. Whatever is wrong with one goes into the report. */
export async function collectSource(
  source: Source,
  options: SourceOptions,
  report: Report,
  cache?: FileCache,
): Promise<SourceIcon[]> {
  if (source.kind === "library") {
    return atFile(source.set.path, () => collectLibrary(source.set, source.chosen, report));
  }
  if (source.kind === "iconify") {
    const { set, chosen } = source;
    return atFile(set.specifier, () => collectIconify(set, chosen, options, report));
  }
  // It brings SVGO, which the other sources have no use for.
  const { collectFolder } = await import("./folder/collect-folder.js");
  return collectFolder(source.dir, options, report, cache);
}
