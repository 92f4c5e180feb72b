import type { IconWeight } from "@iconlayer/core";
import type { Drawing } from "@iconlayer/core/internal";
import { basename, join, resolve } from "node:path";
import { CliError, isSystemError } from "../../cli-error.js";
import { startProgress } from "../../progress.js";
import { toIdentifier } from "../naming/icon-name.js";
import { listSvgFiles } from "./list-svg-files.js";
import { placeFiles, type Placement } from "../naming/earlier/place-files.js";
import { readSvgFile, type FileCache } from "./read-svg-file.js";
import { Report } from "../report.js";
import { arrangeIcons, type SourceIcon } from "../source-icon.js";
import type { SourceOptions } from "../source-options.js";
import { BUILT_IN_STYLES, WEIGHT_ORDER } from "../styles.js";

export type { SourceIcon };

type Weights = Map<IconWeight, { file: string; drawing: Drawing | undefined }>;

function findFiles(dir: string): string[] {
  try {
    const paths = listSvgFiles(dir);
    if (paths.length > 0) return paths;
  } catch (error) {
    if (!isSystemError(error)) throw error;
    const state = { ENOENT: "does not exist", ENOTDIR: "is not a folder" }[error.code!];
    throw state
      ? new CliError(`${dir} ${state}. Name the folder that holds the SVG files.`, 2)
      : new CliError(`Cannot read ${dir} (${error.message}). Check its permissions.`);
  }
  throw new CliError(`${dir} has no .svg files. Name the folder that holds them.`);
}

/** `traffic-light.svg` reads as a light `traffic`, which in a set of plain names is a surprise. */
function warnOfLoneSuffixes(placements: Placement[], dir: string, report: Report): void {
  if (placements.every(({ suffix }) => suffix)) return;
  const counts = new Map<string, number>();
  for (const { name } of placements) counts.set(name, (counts.get(name) ?? 0) + 1);
  for (const { path, name, weight, suffix } of placements) {
    if (!suffix || counts.get(name)! > 1 || weight === "regular") continue;
    report.warnings.push(
      `${join(dir, path)}: is read as "${name}", with only a ${weight} weight. If "${suffix}" is part of its name, call it ${name}-${suffix}-regular.svg.`,
    );
  }
}

/** The icons in a folder of SVG files. Whatever is wrong with a file goes into the report. */
export function collectFolder(
  dir: string,
  options: SourceOptions,
  report: Report,
  cache?: FileCache,
): SourceIcon[] {
  const styles = new Map([...BUILT_IN_STYLES, ...(options.style ?? [])]);
  const placements = placeFiles(findFiles(dir), styles, basename(resolve(dir)));
  const byName = new Map<string, Weights>();
  const progress = startProgress("Reading", placements.length);
  for (const { path, name, weight } of placements) {
    const file = join(dir, path);
    const { drawing, error, warnings } = readSvgFile(file, weight, options, cache);
    progress.tick();
    if (!drawing && !error) continue;
    if (error) report.errors.push(`${file}: ${error}`);
    for (const warning of warnings) report.warnings.push(`${file}: ${warning}`);

    const weights: Weights = byName.get(name) ?? new Map();
    byName.set(name, weights);
    const other = weights.get(weight);
    if (!other) weights.set(weight, { file, drawing });
    else {
      report.errors.push(
        `${other.file} and ${file} would both be the ${weight} weight of "${name}". Rename one, or keep a folder or suffix apart with --style <it>=own.`,
      );
    }
  }
  progress.done();
  warnOfLoneSuffixes(placements, dir, report);

  return [...byName].map(([name, weights]) => {
    const drawn = WEIGHT_ORDER.filter((weight) => weights.has(weight));
    const drawings = drawn.map((weight) => [weight, weights.get(weight)!.drawing] as const);
    return {
      name,
      identifier: toIdentifier(name),
      glyph: { iconlayer: 1, weights: Object.fromEntries(drawings) },
      files: drawn.map((weight) => weights.get(weight)!.file),
    };
  });
}

/** The icons in a folder, sorted. Prints warnings, and throws one error that lists every bad file. */
export function readFolder(dir: string, options: SourceOptions = {}): SourceIcon[] {
  const report = new Report();
  const icons = arrangeIcons(collectFolder(dir, options, report), report);
  report.settle();
  return icons;
}
