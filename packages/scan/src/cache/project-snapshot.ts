import { statSync } from "node:fs";
import { readSource } from "../files/decode-source.js";
import { Project, type Resolution } from "../project/project.js";
import { listSources, type GraphOptions, type SourceGraph } from "../project/source-graph.js";
import { SourceFile, type Mention } from "../syntax/source-file.js";
import { digest } from "./disk-cache.js";

/** A text to look for, or a regular expression. */
type Pattern = string | { source: string; flags: string };

interface FileRecord {
  path: string;
  /** While its size and times are these, the file need not be opened. */
  stamp?: string | undefined;
  /** A digest of what was learned from it. None if it could not be read. */
  learned?: string | undefined;
  /** The patterns that it was searched for, by their index. None if all of it was read. */
  searched?: number[] | undefined;
}

/** All that was learned from the disk about a project, as JSON-safe data. */
export interface ProjectSnapshot {
  listing: string;
  resolutions: Resolution[];
  patterns: Pattern[];
  files: FileRecord[];
}

/** Some file systems round their times to two seconds. */
const TIME_RESOLUTION = 2000;

/** None for a file that may have changed since `readAfter`, for then its times prove nothing. */
function stampOf(path: string, readAfter: number): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats || stats.ctimeMs >= readAfter - TIME_RESOLUTION) return undefined;
  return `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

function learnedFrom(file: SourceFile, searched: readonly Mention[] | undefined): string {
  if (!searched) return digest(file.text);
  return digest(
    JSON.stringify([[...file.specifiers], searched.map((each) => file.mentions(each))]),
  );
}

/** `readAfter` is a time before the first of the graph's files was read. */
export function takeSnapshot(graph: SourceGraph, readAfter: number): ProjectSnapshot {
  const indexes = new Map<Mention, number>();
  const indexOf = (pattern: Mention): number => {
    if (!indexes.has(pattern)) indexes.set(pattern, indexes.size);
    return indexes.get(pattern)!;
  };
  const files = [...graph.project.opened].map(([path, file]): FileRecord => {
    if (!file) return { path };
    const { searched } = file;
    const stamp = stampOf(path, readAfter);
    return { path, stamp, learned: learnedFrom(file, searched), searched: searched?.map(indexOf) };
  });
  const patterns = [...indexes.keys()].map((each) =>
    typeof each === "string" ? each : { source: each.source, flags: each.flags },
  );
  const { resolutions } = graph.project;
  return { listing: digest(graph.listing), resolutions, patterns, files };
}

function learnAgain({ path, searched }: FileRecord, patterns: Mention[]): string | undefined {
  try {
    const mentions = searched?.map((index) => patterns[index]!);
    return learnedFrom(new SourceFile(path, readSource(path)), mentions);
  } catch {
    return undefined;
  }
}

/**
 * The snapshot as of now, or undefined if reading the project again would teach anything else. So a
 * file that was only searched may be edited, as long as its imports and what was found stay the same.
 */
export function confirmSnapshot(
  snapshot: ProjectSnapshot,
  options: GraphOptions,
): ProjectSnapshot | undefined {
  const now = Date.now();
  const { listing, packages } = listSources(options);
  if (digest(listing) !== snapshot.listing) return undefined;

  const patterns = snapshot.patterns.map((each) =>
    typeof each === "string" ? each : new RegExp(each.source, each.flags),
  );
  const files: FileRecord[] = [];
  for (const record of snapshot.files) {
    const stamp = stampOf(record.path, now);
    const isUntouched = stamp !== undefined && stamp === record.stamp;
    if (!isUntouched && learnAgain(record, patterns) !== record.learned) return undefined;
    files.push(stamp === record.stamp ? record : { ...record, stamp });
  }

  const project = new Project({ ...options, packages });
  const leadsElsewhere = ({ specifier, importer, path }: Resolution): boolean =>
    project.resolve(specifier, importer) !== path;
  if (snapshot.resolutions.some(leadsElsewhere)) return undefined;
  const isSame = files.every((record, index) => record === snapshot.files[index]);
  return isSame ? snapshot : { ...snapshot, files };
}
