import { exportNames } from "../icon-modules/export-names.js";
import { iconModule } from "../icon-modules/icon-module.js";
import { indexModules } from "../icon-modules/index-modules.js";
import { isFolder } from "../is-folder.js";
import { moduleFiles } from "../output/module-files.js";
import type { OutputOptions } from "../output/output-options.js";
import { describeOutput, writeOutput } from "../output/write-output.js";
import { buildFromSources } from "../sources/build-from-sources.js";
import type { Source } from "../sources/parse-source.js";
import type { Report } from "../sources/report.js";
import { arrangeIcons, describeIcons, type SourceIcon } from "../sources/source-icon.js";
import type { SourceOptions } from "../sources/source-options.js";
import { withWeights } from "../sources/with-weights.js";
import type { WeightOptions } from "../sources/weight-options.js";

export interface GenerateOptions extends SourceOptions, OutputOptions, WeightOptions {
  components?: boolean;
}

function build(found: readonly SourceIcon[], report: Report, options: GenerateOptions): void {
  const { out, format, components } = options;
  const isFixed = !!options.weights || options.derive === false;
  const drawn = isFixed ? found.map((icon) => withWeights(icon, options)) : found;
  const icons = arrangeIcons(drawn, report, (icon) => exportNames(icon, components));
  report.settle();

  const modules = icons.map((icon) => iconModule(icon, { components }));
  const files = moduleFiles([...modules, ...indexModules(icons, options)], format);
  const result = writeOutput([{ dir: out, owner: "generate", files, flat: true }], options);
  report.finish(`${describeIcons(icons, report)} in ${out}: ${describeOutput(result)}.`);
}

/** Scripts name folders such as `lucide` without `./`, so here a folder goes before a library. */
async function toSource(argument: string, options: GenerateOptions): Promise<Source> {
  if (isFolder(argument)) return { kind: "folder", dir: argument };
  // It brings the reader of installed packages, which a folder has no use for.
  const { parseSource } = await import("../sources/parse-source.js");
  return parseSource(argument, options);
}

export async function generate(given: readonly string[], options: GenerateOptions): Promise<void> {
  const sources = await Promise.all(given.map((argument) => toSource(argument, options)));
  await buildFromSources(sources, options, (icons, report) => build(icons, report, options));
}
