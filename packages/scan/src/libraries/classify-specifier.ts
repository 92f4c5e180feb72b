import { LIBRARIES, type Library } from "./libraries.js";

/** What an import specifier names inside an icon library. */
export type LibrarySpecifier =
  /** A barrel of icons: a package's root, `@heroicons/react/24/solid`, `react-icons/fa`. */
  | { kind: "set"; library: Library; set: string }
  /** One icon's module. `file` is its name without folder or extension. */
  | { kind: "icon"; library: Library; set: string; file: string }
  /** Anything else in the package, such as `react-icons` itself or `lucide-react/dynamic`. */
  | { kind: "other"; library: Library; set?: undefined };

/** Undefined for a specifier outside the five libraries. `set` is a whole specifier, in its usual form. */
export function classifySpecifier(specifier: string): LibrarySpecifier | undefined {
  for (const library of LIBRARIES) {
    if (!specifier.startsWith(library.package)) continue;
    const subpath = specifier.slice(library.package.length);
    if (subpath !== "" && subpath[0] !== "/") continue;
    const set = library.set(subpath);
    if (set !== undefined) return { kind: "set", library, set: library.package + set };
    const icon = library.icon(subpath);
    return icon
      ? { kind: "icon", library, set: library.package + icon[0], file: icon[1] }
      : { kind: "other", library };
  }
}

/**
 * The name under which its set exports an imported icon, or undefined if the import is not an icon.
 * It goes by the name alone, so the installed version may still lack the icon.
 */
export function iconExportName(source: LibrarySpecifier, imported: string): string | undefined {
  const { library } = source;
  if (source.kind === "other") return undefined;
  if (source.kind === "set") return library.isIcon(imported) ? imported : undefined;
  if (library.id === "phosphor") return library.isIcon(imported) ? imported : undefined;
  return imported === "default" ? library.nameOf(source.file) : undefined;
}
