import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { openIconSet, type IconSet } from "./icon-set.js";
import { LIBRARIES, type Library } from "./libraries.js";
import { resolveLibrary } from "./resolve-library.js";

function subpathsOf({ id }: Library, from: string): string[] {
  if (id === "heroicons") return ["/24/outline", "/24/solid", "/20/solid", "/16/solid"];
  if (id !== "react-icons") return [""];
  // Its packs are the folders beside `lib`.
  const lib = resolveLibrary("react-icons/lib", from);
  return lib
    ? readdirSync(dirname(dirname(lib)), { withFileTypes: true })
        .filter((entry) => entry.isDirectory())
        .map(({ name }) => `/${name}`)
        .sort()
    : [];
}

/** Every set that the files of a folder can import. Phosphor's `/ssr` twin is left out. */
export function installedIconSets(from: string): IconSet[] {
  return LIBRARIES.flatMap((library) =>
    subpathsOf(library, from).flatMap((path) => openIconSet(library.package + path, from) ?? []),
  );
}
