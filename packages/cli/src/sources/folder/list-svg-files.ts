import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";

/** Hidden files include the `._add.svg` that macOS puts in archives, which is no SVG. */
const isSkipped = (name: string): boolean => /^(\.|node_modules$|__MACOSX$)/.test(name);

/** The SVG files under a folder, through links too, as sorted paths with forward slashes. */
export function listSvgFiles(dir: string): string[] {
  const paths: string[] = [];
  const walk = (prefix: string, above: readonly string[]): void => {
    const real = realpathSync(join(dir, prefix));
    if (above.includes(real)) return;
    for (const entry of readdirSync(real, { withFileTypes: true })) {
      if (isSkipped(entry.name)) continue;
      const target = entry.isSymbolicLink()
        ? statSync(join(real, entry.name), { throwIfNoEntry: false })
        : entry;
      if (target?.isDirectory()) walk(`${prefix}${entry.name}/`, [...above, real]);
      // A broken link is listed, so that it is reported. A pipe is not: reading it would hang.
      else if (/\.svg$/i.test(entry.name) && (!target || target.isFile())) {
        paths.push(prefix + entry.name);
      }
    }
  };
  walk("", []);
  return paths.sort();
}
