import { findPackage, readManifest } from "@iconlayer/scan";

export interface Version {
  major: number;
  minor: number;
}

/** Taken to be the newest where it cannot be read. */
export function nextVersion(appFolder: string): Version {
  const folder = findPackage("next", appFolder);
  const version = folder && readManifest(folder)?.version;
  const [major = Infinity, minor = 0] = version ? version.split(".", 2).map(Number) : [];
  return { major, minor };
}
