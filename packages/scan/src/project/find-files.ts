import ignore, { type Ignore } from "ignore";
import { existsSync, readdirSync, realpathSync, statSync, type Dirent } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { readSource } from "../files/decode-source.js";
import { byText } from "../files/paths.js";
import { readManifest } from "../files/read-manifest.js";

/** JavaScript and TypeScript, but not declaration files. */
export const SOURCE_FILE = /(?<!\.d)\.[cm]?[jt]sx?$/;

export interface FoundFiles {
  /** Absolute paths, in a stable order. */
  files: string[];
  /** Every folder that was read. */
  folders: string[];
  /** Every folder and file that had a say, or would have had one if it existed. */
  inputs: string[];
  /** The folder of each named package among them, which is how workspaces are found. */
  packages: Map<string, string>;
}

export interface FindOptions {
  /** Tested against each file's name. Default: `SOURCE_FILE`. */
  match?: RegExp;
  /** More to leave out, written like the lines of a `.gitignore` in the root. Default: none. */
  exclude?: readonly string[];
  /** Whether what git ignores is listed too. Default: `false`. */
  withIgnored?: boolean;
}

/** Folders of dependencies and of version control, and the loader that Yarn writes. */
const NEVER_SOURCE = new Set(["node_modules", ".git", ".yarn", ".pnp.cjs", ".pnp.loader.mjs"]);

type Rules = readonly { folder: string; patterns: Ignore }[];

const toRules = (folder: string, lines: string | readonly string[]): Rules => [
  { folder, patterns: ignore({ ignorecase: false }).add(lines) },
];

function readRules(inputs: string[], folder: string, file = join(folder, ".gitignore")): Rules {
  inputs.push(file);
  try {
    return toRules(folder, readSource(file));
  } catch {
    return [];
  }
}

/** As in git, the deepest file with a matching line decides. */
function isIgnored(rules: Rules, path: string, isFolder: boolean): boolean {
  for (let at = rules.length - 1; at >= 0; at--) {
    const { folder, patterns } = rules[at]!;
    const name = path.slice(folder.length + (folder.endsWith(sep) ? 0 : 1)).replaceAll(sep, "/");
    const { ignored, unignored } = patterns.test(isFolder ? `${name}/` : name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules from the top of the repository down. A root that they ignore was asked for all the same. */
function inheritedRules(inputs: string[], root: string): Rules {
  let top = root;
  while (!existsSync(join(top, ".git"))) {
    if (top === dirname(top)) return [];
    top = dirname(top);
  }
  let rules = readRules(inputs, top, join(top, ".git", "info", "exclude"));
  let folder = top;
  for (const name of relative(top, root).split(sep).filter(Boolean)) {
    rules = [...rules, ...readRules(inputs, folder)];
    folder = join(folder, name);
    if (isIgnored(rules, folder, true)) rules = [];
  }
  return rules;
}

/** A linked folder is not entered: it may loop, and imports lead to its files anyway. */
function linksToFile(entry: Dirent, path: string): boolean {
  try {
    return entry.isSymbolicLink() && statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The files under an absolute folder that git would not ignore, outside `node_modules`. */
export function findFiles(root: string, options: FindOptions = {}): FoundFiles {
  const { match = SOURCE_FILE, exclude = [], withIgnored } = options;
  const found: FoundFiles = { files: [], folders: [], inputs: [], packages: new Map() };
  const excluded = exclude.length > 0 ? toRules(root, exclude) : [];

  const visit = (folder: string, outer: Rules): void => {
    found.inputs.push(folder);
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch {
      return;
    }
    found.folders.push(folder);
    const has = (file: string): boolean => entries.some(({ name }) => name === file);
    const rules = has(".gitignore") ? [...outer, ...readRules(found.inputs, folder)] : outer;
    if (has("package.json")) found.inputs.push(join(folder, "package.json"));
    const name = has("package.json") && readManifest(folder)?.name;
    if (typeof name === "string" && !found.packages.has(name)) found.packages.set(name, folder);

    const prefix = folder.endsWith(sep) ? folder : folder + sep;
    entries.sort((a, b) => byText(a.name, b.name));
    for (const entry of entries) visitEntry(entry, prefix + entry.name, rules);
  };

  const visitEntry = (entry: Dirent, path: string, rules: Rules): void => {
    const isFolder = entry.isDirectory();
    if (NEVER_SOURCE.has(entry.name) || !(isFolder || match.test(entry.name))) return;
    if (!withIgnored && isIgnored(rules, path, isFolder)) return;
    if (isIgnored(excluded, path, isFolder)) return;
    if (isFolder) visit(path, rules);
    else if (entry.isFile()) found.files.push(path);
    // Imports lead to real paths, so a link stands for its target.
    else if (linksToFile(entry, path)) found.files.push(realpathSync(path));
  };
  visit(root, inheritedRules(found.inputs, root));
  return found;
}
