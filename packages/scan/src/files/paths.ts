import { relative, sep } from "node:path";

/** With forward slashes, so that reports and baselines are the same on every system. */
export const relativePath = (from: string, to: string): string =>
  relative(from, to).split(sep).join("/");

/** Both paths are absolute. */
export const isInside = (folder: string, path: string): boolean =>
  path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** An order that does not depend on the locale. */
export const byText = (a: string, b: string): number => (a < b ? -1 : +(a > b));

export const isDependency = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);
