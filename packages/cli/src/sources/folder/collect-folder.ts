import { basename, join, resolve } from "node:path";
import { groupBy } from "../../group-by.js";
import { startProgress } from "../../progress.js";
import { atFile } from "../../report-error.js";
import { count } from "../../wording.js";
import { summarizeWeights, warnOfGuesses } from "../naming/explain-placements.js";
import { toIdentifier } from "../naming/icon-name.js";
import { placeFiles, type Placement } from "../naming/place-files.js";
import type { Report } from "../report.js";
import { toGlyph, type SourceIcon } from "../source-icon.js";
import type { SourceOptions } from "../source-options.js";
import { Vocabulary } from "../styles.js";
import { findAliases } from "./find-aliases.js";
import { findIconFiles, type IconFile } from "./find-icon-files.js";
import { readSvgFile, type SvgFile } from "./read-svg-file.js";

/** What has been read, by weight and content. A watch keeps it between runs. */
export type FileCache = Map<string, SvgFile>;

const MOST_COLORED_LISTED = 10;

class FolderReader {
  readonly #files: Map<string, IconFile>;

  constructor(
    readonly dir: string,
    files: readonly IconFile[],
    readonly options: SourceOptions,
    readonly cache: FileCache,
  ) {
    this.#files = new Map(files.map((file) => [file.path, file]));
  }

  locate = (path: string): string => join(this.dir, path);

  read({ path, weight }: Placement): SvgFile {
    const { bytes, content } = this.#files.get(path)!;
    const key = `${weight} ${content}`;
    const read = (): SvgFile => readSvgFile(bytes, weight, this.options);
    if (!this.cache.has(key)) this.cache.set(key, atFile(this.locate(path), read));
    return this.cache.get(key)!;
  }

  toIcon(placements: readonly [Placement, ...Placement[]]): SourceIcon {
    const [{ name }] = placements;
    return {
      name,
      identifier: toIdentifier(name),
      glyph: toGlyph(new Map(placements.map((it) => [it.weight, this.read(it).drawing]))),
      files: placements.map(({ path }) => this.locate(path)),
    };
  }
}

function checkFiles(placements: readonly Placement[], reader: FolderReader, report: Report): void {
  const colored: string[] = [];
  const progress = startProgress("Reading", placements.length);
  for (const placement of placements) {
    const file = reader.locate(placement.path);
    const { errors, warnings, keepsColors } = reader.read(placement);
    for (const [kind, error] of errors) report.error(kind, `${file}: ${error}`);
    for (const [kind, warning] of warnings) report.warn(kind, `${file}: ${warning}`);
    if (keepsColors) colored.push(file);
    progress.tick();
  }
  progress.done();
  if (colored.length === 0) return;
  const files = report.some(colored, MOST_COLORED_LISTED);
  report.note(
    `Kept the colours of ${count(colored.length, "file")}, which \`color\` will not change: ${files}.`,
  );
}

function checkCollisions(placements: readonly Placement[], dir: string, report: Report): void {
  const slots = groupBy(placements, ({ name, weight }) => `the ${weight} weight of "${name}"`);
  for (const [slot, [first, ...others]] of slots) {
    for (const { path } of others) {
      // Brackets and stars in a file's name would be read as a pattern.
      const pattern = `/${path}`.replace(/[[\]*?\\]/g, "\\$&");
      report.error(
        "shared weight",
        `${join(dir, first.path)} and ${join(dir, path)} would both be ${slot}. Rename one, or leave one out with --exclude "${pattern}".`,
      );
    }
  }
}

/** The icons in a folder of SVG files. Whatever is wrong with a file goes into the report. */
export function collectFolder(
  dir: string,
  options: SourceOptions,
  report: Report,
  cache: FileCache = new Map(),
): SourceIcon[] {
  const vocabulary = new Vocabulary(options.style);
  const root = basename(resolve(dir));
  const files = findIconFiles(dir, options.exclude ?? [], vocabulary, report);
  const placements = placeFiles(files, vocabulary, root);
  const reader = new FolderReader(dir, files, options, cache);
  summarizeWeights(placements, report);
  checkFiles(placements, reader, report);
  checkCollisions(placements, dir, report);
  warnOfGuesses(placements, vocabulary, reader.locate, report);

  const byName = (list: Placement[]) => [...groupBy(list, ({ name }) => name).values()];
  const byPath = new Map(placements.map((placement) => [placement.path, placement]));
  const aliases = options.aliases === false ? [] : findAliases(placements, root, options);
  return [
    ...byName(placements).map((group) => reader.toIcon(group)),
    ...byName(aliases).map((group) => ({
      ...reader.toIcon(group),
      replacedBy: byPath.get(group[0].path)!,
    })),
  ];
}
