import { LIBRARIES, type Library } from "@iconlayer/adapters/internal";

/** What an import specifier names inside an icon library. */
export type LibrarySpecifier =
  /** A barrel of icons: a package's root, `@heroicons/react/24/solid`, `react-icons/fa`. */
  | { kind: "set"; library: Library; set: string }
  /** One icon's module. `file` is its name without folder or extension. */
  | { kind: "icon"; library: Library; set: string; file: string }
  /** Anything else in the package, such as `react-icons` itself or `lucide-react/dynamic`. */
  | { kind: "other"; library: Library; set?: undefined };

const BY_PACKAGE = new Map(LIBRARIES.map((library) => [library.package, library]));
const PACKAGE_NAME = /^(@[^/]*\/)?[^/]*/;

const rootOnly = (subpath: string): string | undefined => (subpath === "" ? "" : undefined);

/** Undefined for a specifier outside the libraries. `set` is a whole specifier, in its usual form. */
export function classifySpecifier(specifier: string): LibrarySpecifier | undefined {
  const library = BY_PACKAGE.get(PACKAGE_NAME.exec(specifier)![0]);
  if (!library) return undefined;
  const subpath = specifier.slice(library.package.length);
  const set = (library.set ?? rootOnly)(subpath);
  if (set !== undefined) return { kind: "set", library, set: library.package + set };
  const icon = library.icon?.(subpath);
  return icon
    ? { kind: "icon", library, set: library.package + icon.set, file: icon.file }
    : { kind: "other", library };
}

/** The export name that a library prefers for the icon in a file. */
export function nameOfFile(library: Library, file: string): string {
  return library.nameOf?.(file) ?? file;
}

/**
 * The name under which its set exports an imported icon, or undefined if the import is not an icon.
 * It goes by the name alone, so the installed version may still lack the icon.
 */
export function iconExportName(source: LibrarySpecifier, imported: string): string | undefined {
  const { library } = source;
  if (source.kind === "other") return undefined;
  if (source.kind === "set") return library.isIcon(imported) ? imported : undefined;
  const exports = library.moduleExports ?? ["default"];
  const hasNames = exports.includes("*");
  // The preferred name may be newer than the version, while every version has the file's.
  if (imported === "default" && hasNames && exports.includes(imported)) return source.file;
  if (exports.includes(imported)) return nameOfFile(library, source.file);
  return hasNames && library.isIcon(imported) ? imported : undefined;
}
