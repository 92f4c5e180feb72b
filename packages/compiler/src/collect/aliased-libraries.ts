import { classifySpecifier } from "@iconlayer/scan";

type Aliases = Readonly<Record<string, string>>;

export interface AliasedLibraries {
  /** Sent to another of their own files. An alias is a prefix, so it would spoil any subpath. */
  keptWhole: Set<string>;
  /** Sent to something else than what is installed under their name. */
  replaced: Set<string>;
}

/** webpack ends an alias with `$` if it is for the exact name alone. */
const libraryOf = (alias: string) => classifySpecifier(alias.replace(/\$$/, ""))?.library;

/** Those of a bundler's aliases that are for icon libraries. */
export const libraryAliases = (aliases: Aliases): Aliases =>
  Object.fromEntries(Object.entries(aliases).filter(([alias]) => libraryOf(alias)));

export function aliasedLibraries(aliases: Aliases = {}): AliasedLibraries {
  const found: AliasedLibraries = { keptWhole: new Set(), replaced: new Set() };
  for (const [alias, replacement] of Object.entries(aliases)) {
    const library = libraryOf(alias);
    if (!library) continue;
    const { package: name, provider } = library;
    const path = `/node_modules/${replacement.replaceAll("\\", "/")}/`;
    const staysInside =
      alias.replace(/\$$/, "") === name && path.includes(`/node_modules/${name}/`);
    // Another build of a library has a context of its own, which a compiled icon would not read.
    const mayBeOtherBuild = !!provider && !path.endsWith(`/${name}/`);
    found[staysInside && !mayBeOtherBuild ? "keptWhole" : "replaced"].add(name);
  }
  return found;
}
