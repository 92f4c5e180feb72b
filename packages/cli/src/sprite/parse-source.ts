import { classifySpecifier } from "@iconlayer/compiler/internal";
import { CliError } from "../cli-error.js";

export interface LibrarySource {
  specifier: string;
  /** All of them if undefined. */
  chosen?: { name: string; as?: string | undefined }[] | undefined;
}

/** Reads `lucide-react:Heart,Star=favourite`. Undefined for what names no library, so is a folder. */
export function parseLibrarySource(argument: string): LibrarySource | undefined {
  const [specifier = "", ...rest] = argument.split(":");
  const found = classifySpecifier(specifier);
  if (!found) return undefined;
  if (found.kind !== "set") {
    throw new CliError(
      `${specifier} is not a set of icons. Name what you import icons from, such as react-icons/fa6 or @heroicons/react/24/outline. For a folder, write ./${specifier}.`,
      2,
    );
  }
  if (rest.length === 0) return { specifier };

  const chosen = rest
    .join(":")
    .replace(/\s*=\s*/g, "=")
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((item) => {
      const [name = "", as] = item.split("=");
      return { name, as };
    });
  if (chosen.length === 0) {
    throw new CliError(`${argument} names no icon. List some, or drop the ":" for all.`, 2);
  }
  return { specifier, chosen };
}
