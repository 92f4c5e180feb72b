import type { IconWeight } from "@iconlayer/core";
import { mapValues, WEIGHTS } from "@iconlayer/core/internal";
import { parentOf, type IconSet, type Node } from "@iconlayer/scan";
import { basename } from "node:path";
import { isFromLibrary, type LibraryArtwork, type UsedIcon } from "../collect/usage.js";
import type { InstalledExport, ModulePlan, Range, Source, WrittenExport } from "./build-plan.js";
import { allowsDirect, allowsSubpaths, dropsKeys, type Facts, type Form } from "./choose-forms.js";
import { findRoutes } from "./find-routes.js";
import {
  hasStandaloneModules,
  isClientOnly,
  readModule,
  type LibraryModule,
} from "./library-module.js";

const rangeOf = ({ start, end }: Node): Range => [start, end];

/** One item of a list or one property of an object, with the comma after it. */
function rangeWithComma(text: string, node: Node): Range {
  const rest = text.slice(node.end, parentOf(node).end);
  return [node.start, node.end + (/^\s*,/.exec(rest)?.[0].length ?? 0)];
}

/** Says where each export of a library is to come from, and plans the modules that this takes. */
export class Modules {
  readonly all: Record<string, ModulePlan> = {};

  constructor(
    private readonly facts: Facts,
    private readonly forms: Map<UsedIcon, Form>,
  ) {}

  /** An export of a library from its own module, where that is the same as from the root. */
  direct(set: IconSet, name: string): InstalledExport | undefined {
    const isSame = allowsDirect(this.facts, set.library) && hasStandaloneModules(set);
    return isSame ? set.directImport(name) : undefined;
  }

  /** The module of an icon that becomes a glyph. */
  glyphOf(icon: UsedIcon): WrittenExport {
    const glyph = this.forms.get(icon)!.glyph!;
    return this.#add(icon.artwork.id!, "default", () => ({ kind: "glyph", glyph }));
  }

  /** What an icon stands for. `set` is the one that it is imported from, which may be a twin. */
  sourceOf(icon: UsedIcon, set: IconSet): Source {
    const { artwork } = icon;
    const { form, glyph } = this.forms.get(icon) ?? {};
    if (form === "glyph" || !isFromLibrary(artwork)) return this.glyphOf(icon);
    const component = this.#componentOf(icon, artwork, set);
    if (!glyph) return component;
    return this.#add(idOf(artwork, "component", set), "default", () => ({
      kind: "component",
      component,
      glyph,
      routes: mapValues(glyph.weights, (drawing) => findRoutes(artwork)?.get(drawing)),
      // The server has only a reference to such an icon, so the client has to attach the glyph.
      isClientOnly: !!this.facts.mode.hasServer && isClientOnly(set, artwork.name),
    }));
  }

  #add(module: string, imported: string, plan: () => ModulePlan): WrittenExport {
    this.all[module] ??= plan();
    return { module, imported };
  }

  /** The library's own component, or the smaller copy. */
  #componentOf(icon: UsedIcon, artwork: LibraryArtwork, set: IconSet): Source {
    const { name } = artwork;
    const form = this.forms.get(icon);
    const own = form?.form === "copy" ? set.directImport(name) : undefined;
    const module = own && readModule(own.path);
    if (!module)
      return this.direct(set, name) ?? { specifier: set.specifier, imported: name, path: set.path };
    const copy = (): ModulePlan => this.#copy(module, artwork, set, form!);
    return this.#add(idOf(artwork, "copy", set), own.imported, copy);
  }

  #copy(module: LibraryModule, artwork: LibraryArtwork, set: IconSet, form: Form): ModulePlan {
    const { file, data, weights, keys } = module;
    const lost = WEIGHTS.filter((weight) => weights.has(weight) && !form.weights.has(weight));
    const entryOf = (weight: IconWeight): Node => weights.get(weight)!;
    const removed = [...lost.map(entryOf), ...(dropsKeys(this.facts) ? keys : [])];
    const sourceAt = (path: string): Source => {
      if (path === data?.file.path) {
        return this.#add(idOf(artwork, "data"), "*", () => this.#copy(data, artwork, set, form));
      }
      // What an icon is made with is exported under the name of its file.
      const exported = set.directImport(basename(path).split(".")[0]!);
      const hasName = exported?.path === path && allowsSubpaths(this.facts, set.library);
      return hasName ? exported : { imported: "*", path };
    };
    return {
      kind: "copy",
      path: file.path,
      removed: removed.map((node) => rangeWithComma(file.text, node)),
      imports: module.imports.flatMap(({ node, path }) =>
        path ? [[rangeOf(node), sourceAt(path)]] : [],
      ),
      weights: lost[0] && rangeOf(parentOf(parentOf(entryOf(lost[0])))),
    };
  }
}

/** A glyph's module has the icon's bare id. `data` holds the weights that a `copy` imports. */
const idOf = ({ id }: LibraryArtwork, part: "copy" | "data" | "component", set?: IconSet): string =>
  [id, part, ...(set?.isServerTwin ? ["server"] : [])].join("~");
