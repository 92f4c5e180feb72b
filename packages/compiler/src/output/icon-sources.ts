import type { IconSet } from "@iconlayer/scan";
import type { ImportedIcon } from "../imports/imported-icon.js";
import { hasStandaloneModules } from "../imports/library-module.js";
import { isServerTwin } from "../plan/artwork.js";
import type { Plan } from "../plan/plan.js";
import type { InstalledExport, Source, Target } from "./target.js";

/**
 * The modules that the compiler may write for one icon. Its glyph alone has its bare id. A `copy` is
 * the library's module made smaller, `data` is the same for the weights that the copy imports, and a
 * `carrier` attaches the glyph to the component.
 */
export type Part = "copy" | "data" | "carrier";

export function partId({ artwork }: ImportedIcon, part: Part, set?: IconSet): string {
  return [artwork.id, part, ...(set && isServerTwin(set) ? ["server"] : [])].join("~");
}

/** An export of a library from its own module, where that is the same as from the root. */
export function directSource(
  plan: Plan,
  set: IconSet,
  name: string,
  target: Target,
): InstalledExport | undefined {
  const { library } = set;
  if (target.keepsRoot?.(library.package) || plan.components.needsRoot(library)) return undefined;
  return hasStandaloneModules(set) ? set.directImport(name) : undefined;
}

/** An icon's component without a glyph: the library's own, or the smaller copy. */
export function plainSource(plan: Plan, icon: ImportedIcon, set: IconSet, target: Target): Source {
  const { name } = icon.artwork;
  const own = set.directImport(name);
  if (own && target.lean && !plan.components.obstacleToSlimming(icon)) {
    return { module: partId(icon, "copy", set), imported: own.imported };
  }
  const fromRoot = { specifier: set.specifier, imported: name, path: set.path };
  return directSource(plan, set, name, target) ?? fromRoot;
}

/** What an import of an icon from a set stands for. */
export function iconSource(plan: Plan, icon: ImportedIcon, set: IconSet, target: Target): Source {
  if (icon.isGlyph) return { module: icon.artwork.id, imported: "default" };
  return plan.components.carriesGlyph(icon, target.lean)
    ? { module: partId(icon, "carrier", set), imported: "default" }
    : plainSource(plan, icon, set, target);
}

/** The set that has an icon's twin for Server Components, if its library needs one. */
export function serverSetOf(plan: Plan, icon: ImportedIcon): IconSet | undefined {
  const { package: name, serverTwin } = icon.artwork.set.library;
  return serverTwin && plan.artworks.set(name + serverTwin.set, icon.at.file);
}
