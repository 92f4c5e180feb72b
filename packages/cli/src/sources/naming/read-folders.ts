import { SHAPE_STYLES, type Vocabulary } from "../styles.js";
import { isSize, type Entry } from "./entry.js";
import type { NamedFile } from "./read-paths.js";

const parentOf = ({ folders }: NamedFile, at: number): string => folders.slice(0, at).join("/");

/** The same for files whose paths differ in that one folder. */
const slotOf = ({ folders, stem }: NamedFile, at: number): string =>
  [...folders.with(at, "*"), stem].join("/");

function collect(
  files: readonly NamedFile[],
  isWanted: (folder: string) => boolean,
  keyOf: (file: NamedFile, at: number) => string,
): Set<string> {
  return new Set(
    files.flatMap((file) =>
      file.folders.flatMap((it, at) => (isWanted(it) ? keyOf(file, at) : [])),
    ),
  );
}

/**
 * Decides what each folder on a file's path is: its weight, a style that goes into its name, a size or a
 * category. A folder of no known style goes only into the names that a style's folder beside it has too, so
 * adding a file renames none of that folder's other icons.
 */
export function readFolders(files: readonly NamedFile[], vocabulary: Vocabulary): Entry[] {
  const isStyle = (folder: string): boolean => vocabulary.has(folder);
  const styledParents = collect(files, isStyle, parentOf);
  const styledSlots = collect(files, isStyle, slotOf);
  const darkParents = collect(files, (folder) => folder === "dark", parentOf);

  const isColorScheme = (file: NamedFile, at: number): boolean =>
    /^(light|dark)$/.test(file.folders[at]!) &&
    !vocabulary.isGiven(file.folders[at]!) &&
    darkParents.has(parentOf(file, at)) &&
    styledParents.has(parentOf(file, at));

  return files.map((file) => {
    const { folders, ...rest } = file;
    const entry: Entry = { ...rest, categories: [], qualifiers: [] };
    folders.forEach((folder, at) => {
      const isShape = SHAPE_STYLES.has(folder) && styledParents.has(parentOf(file, at));
      if (isColorScheme(file, at)) entry.qualifiers.push(folder);
      else if (vocabulary.weightOf(folder)) entry.word = folder;
      else if (isStyle(folder) || isShape) entry.qualifiers.push(folder);
      else if (styledSlots.has(slotOf(file, at))) {
        entry.qualifiers.push(folder);
        entry.keptApartBy = folder;
      } else if (isSize(folder)) entry.size = folder;
      else entry.categories.push(folder);
    });
    return entry;
  });
}
