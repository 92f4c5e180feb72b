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
          ? { module: icon.artwork.id, ...modules.sourceOf(icon) }
          : { glyph: forms.get(icon)!.glyph! };
      }
    }
  }

  at(path: string): FilePlan {
    return (this.all[path] ??= { imports: {}, definitions: {}, removals: [], components: [] });
  }

  #redirect(taken: TakenExport, path: string): Redirect {
    const { specifier, name, set, icon, isPassedOn } = taken;
    const isOurs = !!icon && isFromLibrary(icon.artwork) && icon.artwork.set.folder === set.folder;
    const sourceIn = (from: IconSet, exported: string): Source | undefined =>
      isOurs ? this.modules.sourceOf(icon, from) : this.modules.direct(from, exported);
    const written = classifySpecifier(specifier)!;
    const source = isOurs || written.kind === "set" ? sourceIn(set, name) : undefined;
    if (!source) return {};
    if (icon && this.forms.get(icon)?.form === "glyph")
      return { to: source, isGlyph: true, isPassedOn };

    const { package: library, serverTwin } = set.library;
    const mayNeedTwin = serverTwin && this.facts.mode.hasServer && !set.isServerTwin;
    const twinSet = mayNeedTwin && openIconSet(library + serverTwin.set, dirname(path));
    const twin = twinSet && sourceIn(twinSet, serverTwin.renamed[name] ?? name);
    // Through the root, a bundle has the library's icons in the order in which they compress best.
    const staysOnRoot = !!icon && this.facts.mode.isFinal;
    const isMoved =
      "module" in source || (!staysOnRoot && written.kind === "set" && source.path !== set.path);
    return {
      to: isMoved ? source : undefined,
      twins: twin ? [source, twin] : undefined,
      isPassedOn,
    };
  }
}
