import vocabulary from "./vocabulary.json";

export type Library = keyof typeof vocabulary.libraries;

export const libraryNames = Object.keys(vocabulary.libraries) as Library[];

export const libraryTitles = Object.fromEntries(
  libraryNames.map((library) => [library, vocabulary.libraries[library].title]),
) as Record<Library, string>;

export interface Toolbar {
  library: Library;
  direction: "ltr" | "rtl";
}

/** What the toolbar says. Globals come from the URL, so any value may turn up. */
export function toolbarOf(globals: Record<string, unknown> | undefined): Toolbar {
  return {
    library: libraryNames.find((library) => library === globals?.library) ?? "phosphor",
    direction: globals?.direction === "rtl" ? "rtl" : "ltr",
  };
}

/** What a library exports one of the manual's names as. */
export function exportOf(library: Library, name: string): string {
  const icons: Record<string, string[]> = vocabulary.icons;
  return icons[name]?.[libraryNames.indexOf(library)] ?? name;
}

export function printImport(library: Library, names: string[]): string {
  const exports = [...new Set(names.map((name) => exportOf(library, name)))].sort();
  const list = exports.length > 4 ? `\n  ${exports.join(",\n  ")},\n` : ` ${exports.join(", ")} `;
  return `import {${list}} from "${vocabulary.libraries[library].from}";`;
}
