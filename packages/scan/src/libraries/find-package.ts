import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/**
 * A package's folder in the nearest `node_modules` that has it. It may be a link.
 *
 * Not `require.resolve`, which also looks in NODE_PATH. pnpm points that at other projects' packages,
 * and the output must not depend on how the command was started.
 */
export function findPackage(name: string, from: string): string | undefined {
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return folder;
  return from === dirname(from) ? undefined : findPackage(name, dirname(from));
}
