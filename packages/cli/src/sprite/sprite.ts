import { join, relative, sep } from "node:path";
import { exportNames } from "../icon-modules/export-names.js";
import { iconModule } from "../icon-modules/icon-module.js";
import { indexModules } from "../icon-modules/index-modules.js";
import { moduleFiles } from "../output/module-files.js";
import { importPath } from "../output/module-format.js";
import type { OutputOptions } from "../output/output-options.js";
import { describeOutput, writeOutput } from "../output/write-output.js";
import { startProgress } from "../progress.js";
import { atFile } from "../report-error.js";
import { buildFromSources } from "../sources/build-from-sources.js";
import { parseSource } from "../sources/parse-source.js";
import type { Report } from "../sources/report.js";
import { arrangeIcons, describeIcons, type SourceIcon } from "../sources/source-icon.js";
import type { SourceOptions } from "../sources/source-options.js";
import type { WeightOptions } from "../sources/weight-options.js";
import { deliverAsFile, deliverInline, shortHash } from "./deliver-sheet.js";
import { IN_SHEET, Sheet } from "./sheet.js";
import { spriteGlyph } from "./sprite-glyph.js";

export interface SpriteOptions extends SourceOptions, OutputOptions, WeightOptions {
  public: string;
  /** Empty, or ends in a slash. */
  baseUrl: string;
  inline?: boolean;
}

/** The annotation lets a bundler drop the icons that nothing imports. */
const substitute = (text: string): string | undefined =>
  text.startsWith(IN_SHEET) ? `/* @__PURE__ */ href(${JSON.stringify(text.slice(1))})` : undefined;

function build(found: readonly SourceIcon[], report: Report, options: SpriteOptions): void {
  const { out, format } = options;
  const icons = arrangeIcons(found, report, exportNames);
  report.settle();

  const credits = icons.flatMap(({ credit }) => credit ?? []);
  const sheet = new Sheet([...new Set(credits)].sort());
  const from = `from ${importPath("sheet", format)};`;
  const progress = startProgress("Drawing", icons.length);
  const modules = icons.map((icon) => {
    const glyph = atFile(icon.files[0]!, () => spriteGlyph(icon, sheet, options, report));
    const usesSheet = JSON.stringify(glyph).includes(JSON.stringify(IN_SHEET).slice(0, -1));
    progress.tick();
    return iconModule(icon, {
      sprite: { glyph, imports: usesSheet ? `import { href } ${from}` : "", substitute },
    });
  });
  progress.done();
  report.settle();

  // Several sprites can share a public folder, and each must remove only its own earlier sheet.
  const owner = `sprite ${shortHash(relative(options.public, out).split(sep).join("/"))}`;
  const { files, statements, exported } = options.inline
    ? deliverInline(sheet)
    : deliverAsFile(sheet, options.baseUrl, owner);
  modules.push(
    { name: "sheet", statements },
    ...indexModules(icons, { format }, [{ both: `export { ${exported} } ${from}` }]),
  );
  const result = writeOutput(
    [
      { dir: options.public, owner, files, flat: true },
      { dir: out, owner: "sprite", files: moduleFiles(modules, format), flat: true },
    ],
    options,
  );
  const places = [out, ...[...files.keys()].map((file) => join(options.public, file))];
  report.finish(
    `${describeIcons(icons, report)} in ${places.join(" and ")}: ${describeOutput(result)}.`,
  );
}

export async function sprite(given: readonly string[], options: SpriteOptions): Promise<void> {
  const sources = given.map((argument) => parseSource(argument, options));
  if (!options.inline && /^(https?:)?\/\//i.test(options.baseUrl)) {
    console.error(
      `warning: Browsers refuse a sprite from another origin, so these icons will draw only on pages of ${options.baseUrl}. Give a path instead, such as /assets/.`,
    );
  } else if (!options.inline && /^[^./]/.test(options.baseUrl)) {
    console.error(
      `warning: ${options.baseUrl} is relative to each page, so the icons will be blank on a nested route. Write /${options.baseUrl}, or ./${options.baseUrl} if that is meant.`,
    );
  }
  await buildFromSources(sources, options, (icons, report) => build(icons, report, options));
}
