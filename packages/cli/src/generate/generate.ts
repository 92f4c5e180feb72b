import { moduleFiles } from "../output/module-files.js";
import type { OutputOptions } from "../output/output-options.js";
import { watchSources } from "../sources/folder/watch-sources.js";
import { describeOutput, writeOutput } from "../output/write-output.js";
import { collectFolder } from "../sources/folder/collect-folder.js";
import type { FileCache } from "../sources/folder/read-svg-file.js";
import { Report } from "../sources/report.js";
import { arrangeIcons } from "../sources/source-icon.js";
import type { SourceOptions } from "../sources/source-options.js";
import { count } from "../wording.js";
import { exportNames } from "../icon-modules/export-names.js";
import { iconModule } from "../icon-modules/icon-module.js";
import { indexModules } from "../icon-modules/index-modules.js";

export interface GenerateOptions extends SourceOptions, OutputOptions {
  components?: boolean;
}

function build(dir: string, options: GenerateOptions, cache?: FileCache): void {
  const { out, format, components } = options;
  const report = new Report();
  const icons = arrangeIcons(collectFolder(dir, options, report, cache), report, (icon) =>
    exportNames(icon, components),
  );
  report.settle();

  const modules = icons.map((icon) => iconModule(icon, { components }));
  const files = moduleFiles([...modules, ...indexModules(icons, options)], format);
  const result = writeOutput([{ dir: out, owner: "generate", files, flat: true }], options);
  console.log(`${count(icons.length, "icon")} in ${out}: ${describeOutput(result)}.`);
}

export async function generate(dir: string, options: GenerateOptions): Promise<void> {
  if (!options.watch) return build(dir, options);
  const cache: FileCache = new Map();
  await watchSources([dir], () => build(dir, options, cache));
}
