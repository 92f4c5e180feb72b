import { findFiles, type FoundFiles } from "./find-files.js";

/** Files that can import, though only those that match `SOURCE_FILE` can be parsed. */
export const IMPORTING_FILE = /(?<!\.d)\.([cm]?[jt]sx?|mdx?|astro|vue|svelte|html?)$/;
export const TEST_FILE =
  /\.(test|spec|stories|story|cy)\.\w+$|[\\/](__tests__|__mocks__|\.storybook)[\\/]/;

export interface ListingOptions {
  root: string;
  /** A folder inside the root that counts even if git ignores it. Its files come first. */
  focus?: string | undefined;
  /** Files that count only if they are imported, as `.gitignore` lines. */
  exclude?: readonly string[] | undefined;
  /** Whether tests and stories count though nothing imports them. */
  tests?: boolean | undefined;
}

/** The files that count though nothing imports them. */
export function listSources({ root, focus, exclude = [], tests }: ListingOptions): FoundFiles {
  const list = (folder: string): FoundFiles =>
    findFiles(folder, { match: IMPORTING_FILE, exclude });
  const found = list(root);
  const all = new Set([...(focus && focus !== root ? list(focus).files : []), ...found.files]);
  const files = [...all].filter((path) => tests || !TEST_FILE.test(path.slice(root.length)));
  return { ...found, files };
}

export const listWithIgnored = (folder: string): string[] =>
  findFiles(folder, { match: IMPORTING_FILE, withIgnored: true }).files;
