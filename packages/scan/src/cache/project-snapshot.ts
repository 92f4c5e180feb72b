import { readSource } from "../files/decode-source.js";
import { listWithIgnored } from "../project/list-sources.js";
import type { ProjectOptions, Project } from "../project/project.js";
import { Resolutions, type Resolution } from "../project/resolutions.js";
import { SourceFile, type Mention } from "../syntax/source-file.js";
import { digest } from "./disk-cache.js";
import { confirmListing, recordListing, type ListingRecord } from "./listing-record.js";
import { stampOf } from "./stamp-of.js";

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
  listing: ListingRecord;
  /** A digest of the names in each folder that a glob loads from. */
  loadedFolders: [folder: string, digest: string][];
  resolutions: Resolution[];
  patterns: Pattern[];
  files: FileRecord[];
}

function learnedFrom(file: SourceFile, searched: readonly Mention[] | undefined): string {
  if (!searched) return digest(file.text);
  return digest(
    JSON.stringify([[...file.specifiers], searched.map((each) => file.mentions(each))]),
  );
}

/** `readAfter` is a time before the first of the project's files was read. */
export function takeSnapshot(project: Project, readAfter: number): ProjectSnapshot {
  const indexes = new Map<Mention, number>();
  const indexOf = (pattern: Mention): number => {
    if (!indexes.has(pattern)) indexes.set(pattern, indexes.size);
    return indexes.get(pattern)!;
  };
  const files = [...project.opened].map(([path, file]): FileRecord => {
    if (!file) return { path };
    const { searched } = file;
    const stamp = stampOf(path, readAfter);
    return { path, stamp, learned: learnedFrom(file, searched), searched: searched?.map(indexOf) };
  });
  const patterns = [...indexes.keys()].map((each) =>
    typeof each === "string" ? each : { source: each.source, flags: each.flags },
  );
  const { resolutions } = project;
  const listing = recordListing(project.sources, readAfter);
  const loadedFolders = [...project.links.loadedFolders].map(
    ([folder, paths]): [string, string] => [folder, digest(paths.join())],
  );
  return { listing, loadedFolders, resolutions, patterns, files };
}

const toMention = (pattern: Pattern): Mention =>
  typeof pattern === "string" ? pattern : new RegExp(pattern.source, pattern.flags);

function learnAgain({ path, searched }: FileRecord, patterns: Pattern[]): string | undefined {
  try {
    const mentions = searched?.map((index) => toMention(patterns[index]!));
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
  options: ProjectOptions,
): ProjectSnapshot | undefined {
  const now = Date.now();
  const listing = confirmListing(snapshot.listing, options);
  const hasChanged = ([folder, names]: [string, string]): boolean =>
    digest(listWithIgnored(folder).join()) !== names;
  if (!listing || snapshot.loadedFolders.some(hasChanged)) return undefined;

  const { patterns } = snapshot;
  const files: FileRecord[] = [];
  for (const record of snapshot.files) {
    const stamp = stampOf(record.path, now);
    const isUntouched = stamp !== undefined && stamp === record.stamp;
    if (!isUntouched && learnAgain(record, patterns) !== record.learned) return undefined;
    files.push(stamp === record.stamp ? record : { ...record, stamp });
  }

  const resolutions = new Resolutions({ ...options, packages: () => new Map(listing.packages) });
  const leadsElsewhere = ({ specifier, importer, conditions, path }: Resolution): boolean =>
    resolutions.find(specifier, importer, conditions) !== path;
  if (snapshot.resolutions.some(leadsElsewhere)) return undefined;
  const isSame = files.every((record, index) => record === snapshot.files[index]);
  return isSame && listing === snapshot.listing ? snapshot : { ...snapshot, listing, files };
}
