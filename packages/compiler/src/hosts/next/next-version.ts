import { findPackage, readManifest } from "@iconlayer/scan";

/** Tells whether the app's Next.js is older than a version. One that is not found is the newest. */
export type IsBefore = (major: number, minor?: number) => boolean;

export function nextVersion(appFolder: string): IsBefore {
  const folder = findPackage("next", appFolder);
  const version = folder && readManifest(folder)?.version;
  const [ownMajor = Infinity, ownMinor = 0] = version ? version.split(".", 2).map(Number) : [];
  return (major, minor = 0) => ownMajor < major || (ownMajor === major && ownMinor < minor);
}
