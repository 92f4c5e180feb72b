import { LIBRARIES, SOURCE_FILE } from "@iconlayer/scan";
import { readFileSync } from "node:fs";
import { isAbsolute, normalize } from "node:path";
import type { Instructions } from "../decide/build-plan.js";

/** Nearly every file that needs a change has this in it, which a bundler can test natively. */
export const MENTIONS_ICONS = new RegExp(
  [
    "icon",
    "<svg",
    ...LIBRARIES.map((library) => library.package).filter((name) => !/icon/.test(name)),
  ].join("|"),
  "i",
);

/** The files to change that `MENTIONS_ICONS` misses. One that imports a library is never among them. */
export const filesWithoutMention = ({ files }: Instructions): string[] =>
  Object.keys(files).filter(
    (path) =>
      Object.keys(files[path]!.imports).length === 0 &&
      !MENTIONS_ICONS.test(readFileSync(path, "latin1")),
  );

/** The path of a module that is JavaScript or TypeScript. */
export function sourcePath(id: string): string | undefined {
  const [path = "", query = ""] = id.split("?");
  const isAsset = /(^|&)(raw|url|worker|sharedworker)(&|$)/.test(query);
  return SOURCE_FILE.test(path) && isAbsolute(path) && !isAsset ? normalize(path) : undefined;
}

/** Matches a path in one of some installed packages. */
export const inPackages = (names: string[]): string =>
  `node_modules/(${names.map((name) => name.replace(/[^\w@/-]/g, ".")).join("|")})/`;
