import { findPackage, foldersUp, readManifest } from "@iconlayer/scan";
import { dirname } from "node:path";

/** Packages that come only with Tailwind 4. */
const VERSION_4 = ["@tailwindcss/vite", "@tailwindcss/postcss", "@tailwindcss/cli"];

/** A major and a minor version as one number, such as 3.04, so that versions can be compared. */
export const asNumber = (version: string): number => {
  const [, major, minor = 0] = /(\d+)(?:\.(\d+))?/.exec(version) ?? [];
  return Number(major) + Number(minor) / 100;
};

function declaredIn(folder: string): number | undefined {
  const { dependencies, devDependencies, peerDependencies } = readManifest(folder) ?? {};
  const declared = new Map(
    Object.entries({ ...peerDependencies, ...dependencies, ...devDependencies }),
  );
  if (VERSION_4.some((name) => declared.has(name))) return 4;
  if (!declared.has("tailwindcss")) return undefined;
  const installed = findPackage("tailwindcss", folder);
  const version =
    (installed && readManifest(installed)?.version) ?? String(declared.get("tailwindcss"));
  // A range such as `catalog:` or `latest` names no version, so it counts as the oldest in use.
  return asNumber(version) || 3;
}

/** Which Tailwind compiles the classes of each file in a workspace. */
export class TailwindVersions {
  readonly #byFolder = new Map<string, number | undefined>();

  /** `packages` are the workspace's folders by name. */
  constructor(private readonly packages: ReadonlyMap<string, string>) {}

  /** Undefined where none does. */
  of(path: string): number | undefined {
    const folder = dirname(path);
    if (!this.#byFolder.has(folder)) {
      const homes = foldersUp(folder).filter(readManifest);
      const [home] = homes;
      const versions = home ? this.#ofPackage(home, new Set()) : [];
      const known =
        versions.length > 0 ? versions : homes.flatMap((each) => declaredIn(each) ?? []);
      this.#byFolder.set(folder, known.length > 0 ? Math.min(...known) : undefined);
    }
    return this.#byFolder.get(folder);
  }

  /** A shared package has no Tailwind of its own: that of each app that uses it compiles its classes. */
  #ofPackage(folder: string, seen: Set<string>): number[] {
    if (seen.has(folder)) return [];
    seen.add(folder);
    const own = declaredIn(folder);
    if (own) return [own];
    const name = readManifest(folder)?.name;
    return [...this.packages.values()].flatMap((user) => {
      const { dependencies, devDependencies } = readManifest(user) ?? {};
      const uses = name && name in { ...dependencies, ...devDependencies };
      return uses ? this.#ofPackage(user, seen) : [];
    });
  }
}
