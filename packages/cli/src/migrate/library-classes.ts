import { installedSet } from "@iconlayer/scan";
import type { IconDraft } from "./icon-draft.js";

const squeeze = (name: string): string => name.replace(/\W/g, "").toLowerCase();

/** The library's own class names that `Icon` would drop and something in the project selects. */
export function libraryClasses({ library, site: { origin }, survey }: IconDraft): string[] {
  if (library !== "lucide" && library !== "tabler") return [];
  const base = library === "lucide" ? "lucide" : "tabler-icon";
  const selected = survey.styles.libraryClasses;
  const icon = installedSet(origin)?.find(origin.icon);
  // Lucide has a class for each of an icon's names, and Tabler for its present one.
  const names = (
    library === "lucide"
      ? [icon?.name ?? origin.icon, ...(icon?.aliases ?? [])]
      : [icon?.name ?? origin.icon]
  ).map((name) => name.replace(library === "lucide" ? /^Lucide|Icon$/g : /^Icon/, ""));
  const own = [...selected].filter(
    (name) => name === base || names.some((each) => squeeze(name) === squeeze(base + each)),
  );
  if (!selected.has("*")) return own.sort();
  const kebab =
    (library === "lucide" && icon?.file) ||
    names[0]!.replace(/(?<=.)([A-Z])|(?<=\D)(\d)/g, "-$&").toLowerCase();
  return [...new Set([base, `${base}-${kebab}`, ...own])];
}
