import { readManifest, type IconSet } from "@iconlayer/scan";

/** Whose artwork a set is, and under which licence, for the files that copy it. */
export function creditOf({ folder, library, specifier, version }: IconSet): string {
  const { license = "unknown" } = readManifest(folder) ?? {};
  const terms = library.naming?.packs ? "under the pack's own licence" : `${license} licence`;
  return `Icons from ${specifier} ${version}, ${terms}: see LICENSE in ${library.package}.`;
}
