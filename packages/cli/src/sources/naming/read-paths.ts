import { groupBy } from "../../group-by.js";
import type { Vocabulary } from "../styles.js";
import { chooseStyle } from "./choose-style.js";
import { isSize } from "./entry.js";
import { toKebab } from "./icon-name.js";
import { readProperties } from "./read-properties.js";

export interface SourceFile {
  /** With forward slashes, and ending in `.svg`. */
  path: string;
  /** Equal for files with the same content. */
  content: string;
}

/** A file as `folders/stem`, with a style that its own name states as the innermost folder. */
export interface NamedFile extends SourceFile {
  folders: string[];
  stem: string;
  isWhole: boolean;
}

/** Takes the icon's name from the innermost folder that is not a size. */
function nameByFolder(file: NamedFile, root: string): void {
  const at = file.folders.findLastIndex((folder) => !isSize(folder));
  const [name = toKebab(root)] = at < 0 ? [] : file.folders.splice(at, 1);
  file.stem = [name, file.stem].filter(Boolean).join("-");
}

function readSiblings(files: SourceFile[], vocabulary: Vocabulary, root: string): NamedFile[] {
  const folders = files[0]!.path.split("/").slice(0, -1).map(toKebab);
  const names = files.map(({ path }) => readProperties(path.replace(/^.*\/|\.svg$/gis, "")));
  const siblings = names.flatMap(({ properties }) => properties);
  // `add/regular.svg` with `add/bold.svg` is one icon, but `editor/bold.svg` with `editor/italic.svg` is two.
  const isOneIcon =
    folders.length > 0 &&
    files.length > 1 &&
    !vocabulary.has(folders.at(-1)!) &&
    names.every(({ words }) => vocabulary.has(words.join("-")));

  return names.map(({ words, properties }, at) => {
    const { word, rest } = isOneIcon
      ? { word: words.join("-"), rest: [] }
      : chooseStyle(properties, siblings, vocabulary);
    const own = isOneIcon ? [] : words;
    const stem = [...own, ...rest].filter(Boolean).join("-");
    const isWhole = own.length === 0 || rest.length > 0;
    const file = { ...files[at]!, folders: [...folders], stem, isWhole };
    if (own.length === 0) nameByFolder(file, root);
    if (word) file.folders.push(word);
    return file;
  });
}

/** Brings every way to lay out a set into one form. `root` names a Figma variant that has no folder. */
export function readPaths(
  files: readonly SourceFile[],
  vocabulary: Vocabulary,
  root: string,
): NamedFile[] {
  const byFolder = groupBy(files, ({ path }) => path.slice(0, path.lastIndexOf("/") + 1));
  return [...byFolder.values()].flatMap((siblings) => readSiblings(siblings, vocabulary, root));
}
