import { existsSync } from "node:fs";
import type { FoundFiles } from "../project/find-files.js";
import { listSources, type ListingOptions } from "../project/list-sources.js";
import { digest } from "./disk-cache.js";
import { stampOf } from "./stamp-of.js";

/** Which files a project has, as JSON-safe data. */
export interface ListingRecord {
  digest: string;
  packages: [name: string, folder: string][];
  /** While these keep their stamps, the project need not be listed again. */
  inputs: { path: string; stamp: string | undefined }[];
}

const inputStamp = (path: string, readAfter: number): string | undefined =>
  existsSync(path) ? stampOf(path, readAfter) : "absent";

export function recordListing(sources: FoundFiles, readAfter: number): ListingRecord {
  return {
    digest: digest(sources.files.join()),
    packages: [...sources.packages],
    inputs: sources.inputs.map((path) => ({ path, stamp: inputStamp(path, readAfter) })),
  };
}

/** The record as of now, or undefined if files have come or gone. */
export function confirmListing(
  record: ListingRecord,
  options: ListingOptions,
): ListingRecord | undefined {
  const now = Date.now();
  if (record.inputs.every(({ path, stamp }) => stamp && stamp === inputStamp(path, now))) {
    return record;
  }
  const current = recordListing(listSources(options), now);
  return current.digest === record.digest ? current : undefined;
}
