import { readManifest, type IconSet } from "@iconlayer/scan";

/** Whose artwork a set is, and under which licence, for the files that copy it. */
export function creditOf({ folder, library, specifier, version }: IconSet): string {
  const { license = "unknown" } = readManifest(folder) ?? {};
  // The packs of react-icons have their own licences, which its LICENSE file lists.
  const terms =
    library.id === "react-icons" ? "under the pack's own licence" : `${license} licence`;
  return `Icons from ${specifier} ${version}, ${terms}: see LICENSE in ${library.package}.`;
}
