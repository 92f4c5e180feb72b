import ignore from "ignore";
import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { MAX_BYTES } from "@iconlayer/svg/internal";
import { CliError, isSystemError } from "../../cli-error.js";
import { groupBy } from "../../group-by.js";
import { readStamp, STAMP_REACH } from "../../output/stamp.js";
import { isSize } from "../naming/entry.js";
import { toKebab } from "../naming/icon-name.js";
import type { SourceFile } from "../naming/read-paths.js";
import type { Report } from "../report.js";
import type { Vocabulary } from "../styles.js";
import { listSvgFiles } from "./list-svg-files.js";

export interface IconFile extends SourceFile {
  bytes: Buffer;
}

/** Fewer equal names than this may be chance. */
const FILES_OF_A_COPY = 20;

const DRAWN_TAG = /<(path|rect|circle|ellipse|line|polyline|polygon|text|use|image)[\s/>]/;

function listPaths(dir: string, exclude: readonly string[]): string[] {
  let paths: string[];
  try {
    paths = listSvgFiles(dir);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    const state = { ENOENT: "does not exist", ENOTDIR: "is not a folder" }[error.code!];
    throw state
      ? new CliError(`${dir} ${state}. Name the folder that holds the SVG files.`, 2)
      : new CliError(`Cannot read ${dir} (${error.message}). Check its permissions.`);
  }
  if (paths.length === 0) {
    throw new CliError(`${dir} has no .svg files. Name the folder that holds them.`);
  }
  // A shell completes a path from the working directory, not from the source.
  const prefix = `${join(dir).replaceAll("\\", "/").replace(/\/$/, "")}/`;
  const patterns = exclude.flatMap((given) => {
    const pattern = given.replace(/^\.\//, "");
    return pattern.startsWith(prefix) ? [pattern, `/${pattern.slice(prefix.length)}`] : pattern;
  });
  const kept = ignore().add(patterns).filter(paths);
  if (kept.length > 0) return kept;
  throw new CliError(`--exclude leaves no .svg file in ${dir}. Narrow its pattern.`, 2);
}

/** An SVG font, or a sheet of symbols that uses none of them, holds a whole set and draws nothing. */
function isCollection(bytes: Buffer): boolean {
  const text = bytes.toString("latin1");
  const start = text.search(/<(symbol|font)[\s>]/);
  const end = Math.max(text.lastIndexOf("</symbol>"), text.lastIndexOf("</font>"));
  return start >= 0 && end > start && !DRAWN_TAG.test(text.slice(0, start) + text.slice(end));
}

function readBytes(file: string, report: Report): Buffer | undefined {
  try {
    if (statSync(file).size <= MAX_BYTES) return readFileSync(file);
    report.error("size", `${file}: is past 5 MB. Simplify it, or leave it out with --exclude.`);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    report.error("unreadable", `${file}: cannot be read (${error.code}).`);
  }
}

/** Packages ship one set in several builds, such as `dist/svg` and `dist/legacy/svg`. The outermost counts. */
function dropRepeatedFolders(
  files: IconFile[],
  dir: string,
  vocabulary: Vocabulary,
  report: Report,
): IconFile[] {
  const folders = [...groupBy(files, ({ path }) => dirname(path))];
  const isTelling = (word: string): boolean => vocabulary.has(word) || isSize(word);
  const builds = groupBy(folders, ([folder, inside]) => {
    const telling = folder.split("/").map(toKebab).filter(isTelling);
    return [basename(folder), ...telling, ...inside.map(({ path }) => basename(path))].join("/");
  });
  const dropped = new Set<string>();
  for (const group of builds.values()) {
    const [[kept, { length }], ...copies] = group.sort(([a], [b]) => a.length - b.length);
    if (length < FILES_OF_A_COPY) continue;
    for (const [copy] of copies) {
      const own = copy.split("/").find((folder) => !kept.split("/").includes(folder));
      if (!own) continue;
      dropped.add(copy);
      report.warn(
        "repeated folder",
        `${join(dir, copy)}: is left out, because it repeats the files of ${join(dir, kept)}. If it is another style, add --style ${toKebab(own)}=own.`,
      );
    }
  }
  return files.filter(({ path }) => !dropped.has(dirname(path)));
}

/** The files under a folder that may each draw an icon. */
export function findIconFiles(
  dir: string,
  exclude: readonly string[],
  vocabulary: Vocabulary,
  report: Report,
): IconFile[] {
  const files: IconFile[] = [];
  const collections: string[] = [];
  for (const path of listPaths(dir, exclude)) {
    const bytes = readBytes(join(dir, path), report);
    if (!bytes || readStamp(bytes.toString("utf8", 0, STAMP_REACH))) continue;
    if (isCollection(bytes)) collections.push(join(dir, path));
    else files.push({ path, bytes, content: createHash("sha1").update(bytes).digest("base64") });
  }
  if (collections.length > 0)
    report.note(`Left out, as fonts or sheets: ${report.some(collections)}.`);
  return dropRepeatedFolders(files, dir, vocabulary, report);
}
