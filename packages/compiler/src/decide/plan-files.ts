import { classifySpecifier, openIconSet, type IconSet } from "@iconlayer/scan";
import { dirname } from "node:path";
import { isFromLibrary, type TakenExport, type UsedIcon } from "../collect/usage.js";
import type { FilePlan, Redirect, Source } from "./build-plan.js";
import type { Facts, Form } from "./choose-forms.js";
import type { Modules } from "./plan-modules.js";

/** The changes to the files of a project. */
export class Files {
  readonly all: Record<string, FilePlan> = {};

  constructor(
    private readonly facts: Facts,
    private readonly forms: Map<UsedIcon, Form>,
    private readonly modules: Modules,
  ) {
    for (const [path, { imports, definitions }] of facts.usage.files) {
      const file = this.at(path);
      for (const taken of imports) {
        (file.imports[taken.specifier] ??= {})[taken.name] = this.#redirect(taken, path);
      }
      for (const [address, icon] of definitions) {
        file.definitions[address] = icon.artwork.id
          ? modules.glyphOf(icon)
          : { glyph: forms.get(icon)!.glyph! };
      }
    }
  }

  at(path: string): FilePlan {
    return (this.all[path] ??= { imports: {}, definitions: {}, removals: [], components: [] });
  }

  #redirect(taken: TakenExport, path: string): Redirect {
    const { specifier, name, set, icon, isPassedOn } = taken;
    const isFromRoot = classifySpecifier(specifier)?.kind === "set";
    const source = icon || isFromRoot ? this.#sourceIn(set, name, icon) : undefined;
    if (!source) return {};
    if (icon && this.forms.get(icon)?.form === "glyph")
      return { to: source, isGlyph: true, isPassedOn };

    const twin = this.#twinOf(taken, path);
    // Through the root, a bundle has the library's icons in the order in which they compress best.
    const leavesRoot = isFromRoot && !(icon && this.facts.mode.isFinal);
    const isMoved = "module" in source || (leavesRoot && source.path !== set.path);
    return { to: isMoved ? source : undefined, twins: twin && [source, twin], isPassedOn };
  }

  /** An icon of another installation than the planned one stays that installation's. */
  #sourceIn(set: IconSet, name: string, icon: UsedIcon | undefined): Source | undefined {
    const isPlanned = icon && isFromLibrary(icon.artwork) && icon.artwork.set.folder === set.folder;
    return isPlanned ? this.modules.sourceOf(icon, set) : this.modules.direct(set, name);
  }

  /** The same export for a Server Component, if its library has another there. */
  #twinOf({ set, name, icon }: TakenExport, path: string): Source | undefined {
    const { package: library, serverTwin } = set.library;
    if (!serverTwin || !this.facts.mode.hasServer || set.isServerTwin) return undefined;
    const twinSet = openIconSet(library + serverTwin.set, dirname(path));
    return twinSet && this.#sourceIn(twinSet, serverTwin.renamed[name] ?? name, icon);
  }
}
