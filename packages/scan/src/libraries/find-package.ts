import { existsSync } from "node:fs";
import Module from "node:module";
import { dirname, join, resolve, sep } from "node:path";

/** What Yarn adds to Node's module system in a Plug'n'Play project. */
interface PlugAndPlay {
  findPnpApi?(
    from: string,
  ): { resolveToUnqualified(name: string, from: string): string | null } | null;
}

function findWithYarn(name: string, from: string): string | undefined {
  const yarn: PlugAndPlay = Object(Module);
  try {
    const folder = yarn.findPnpApi?.(from + sep)?.resolveToUnqualified(name, from + sep);
    return folder ? resolve(folder) : undefined;
  } catch {
    // The package at `from` does not depend on it.
  }
}

function findInNodeModules(name: string, from: string): string | undefined {
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return folder;
  return from === dirname(from) ? undefined : findInNodeModules(name, dirname(from));
}

/**
 * A package's folder, as installed for the files of a folder. It may be a link.
 *
 * Not `require.resolve`, which also looks in NODE_PATH. pnpm points that at other projects' packages,
 * and the output must not depend on how the command was started.
 */
export const findPackage = (name: string, from: string): string | undefined =>
  findWithYarn(name, from) ?? findInNodeModules(name, from);

/** The package in a bare specifier: `@acme/kit` in `@acme/kit/icons`. */
export const packageNameOf = (specifier: string): string =>
  specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
