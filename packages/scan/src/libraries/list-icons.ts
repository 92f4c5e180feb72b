import type { Library } from "@iconlayer/adapters/internal";
import { nameOfFile } from "./classify-specifier.js";
import { stem, type SetModules } from "./set-modules.js";

/** One drawing of a set, however many names it has. */
export interface LibraryIcon {
  /** The export name that the library prefers. */
  name: string;
  /** Its other export names. */
  aliases: string[];
  /** Its module's name without folder or extension, such as `arrow-left`, if it has one to itself. */
  file?: string;
}

/** What an icon's names have in common: its own module, its value, or its place in a shared module. */
function identityOf(name: string, library: Library, modules: SetModules): unknown {
  const source = modules.exports.get(name);
  if (!source || library.nameOfValue) return modules.load(name);
  return library.iconPath ? source.file : `${source.imported} ${source.file}`;
}

function toIcon(names: string[], library: Library, modules: SetModules): LibraryIcon {
  const first = names[0]!;
  const path = library.iconPath && modules.exports.get(first)?.file;
  const file = path && stem(path);
  const preferred = file ? nameOfFile(library, file) : library.nameOfValue?.(modules.load(first));
  const name = preferred && names.includes(preferred) ? preferred : first;
  return { name, aliases: names.filter((other) => other !== name), ...(file && { file }) };
}

/** A set's icons under each of their names. */
export function listIcons(library: Library, modules: SetModules): Map<string, LibraryIcon> {
  // A version with no ES modules has to be run.
  const all = modules.exports.size > 0 ? modules.exports.keys() : Object.keys(modules.commonJs);
  const groups = new Map<unknown, string[]>();
  for (const name of all) {
    if (!library.isIcon(name)) continue;
    const identity = identityOf(name, library, modules) ?? name;
    const group = groups.get(identity);
    if (group) group.push(name);
    else groups.set(identity, [name]);
  }

  const icons = new Map<string, LibraryIcon>();
  for (const names of groups.values()) {
    const icon = toIcon(names, library, modules);
    for (const name of names) icons.set(name, icon);
  }
  return icons;
}
