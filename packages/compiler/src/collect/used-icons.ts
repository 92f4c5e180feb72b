import { elementMadeBy, parentOf, type Place, type SourceFile, type Use } from "@iconlayer/scan";
import { addressesIn } from "./addresses.js";
import type { Artworks } from "./artworks.js";
import type { Context } from "./context.js";
import { Definitions } from "./definitions.js";
import type { LayerCalls } from "./layer-calls.js";
import type { LayerUse } from "./layer-use.js";
import type { LibraryImports } from "./library-imports.js";
import { readProp } from "./read-level.js";
import { becauseAt, placeOf, type At } from "./reason.js";
import { isFromLibrary, type Artwork, type FileUse, type UsedIcon } from "./usage.js";

/** The icons of a project, each followed forwards from wherever it is imported or defined. */
export class UsedIcons {
  /** By id, or by file and content for one that is written where it stands. */
  readonly all = new Map<string, UsedIcon>();
  readonly files = new Map<string, FileUse>();
  readonly #definitions: Definitions;
  readonly #defined = new Map<Place["node"], UsedIcon | undefined>();
  /** Where each icon sets out from. Following waits until the layer's slots are known. */
  readonly #starts: { icon: UsedIcon; file: SourceFile; uses: () => Use[] }[] = [];

  constructor(
    private readonly context: Context,
    private readonly layer: LayerCalls,
    private readonly artworks: Artworks,
    imports: LibraryImports,
  ) {
    this.#definitions = new Definitions(context, layer, artworks);
    for (const taken of imports.movable) {
      const { file, specifier, name, set, artwork, node } = taken;
      const icon = artwork && this.#iconFor(artwork.id, artwork, placeOf(taken));
      const isPassedOn = node?.type === "ExportAllDeclaration";
      this.#useOf(file).imports.push({ specifier, name, set, icon, isPassedOn });
      if (!icon) continue;
      icon.pinned ??= imports.pinOf(artwork);
      const isSame = isFromLibrary(icon.artwork) && icon.artwork.set === artwork.set;
      if (!isSame) icon.pinned ??= becauseAt("it is installed twice", taken);
      this.#starts.push({ icon, file, uses: () => context.tracer.usesOfImport(taken, name) });
    }
    for (const call of layer.named("defineIcon")) this.#definedAt(call);
  }

  /** The icon that an expression is compiled to. */
  readonly at = (place: Place): UsedIcon | undefined => {
    const origin = this.context.tracer.origins.of(place.file, place.node);
    if (origin?.kind !== "library") return this.#definedAt(place);
    const icon = this.all.get(this.artworks.of(origin)?.id ?? "");
    const imports = this.files.get(origin.file.path)?.imports;
    return imports?.some((each) => each.icon === icon) ? icon : undefined;
  };

  follow(use: LayerUse): void {
    for (const { icon, file, uses } of this.#starts) {
      const ends = uses();
      const isAlone = ends.length === 0 && this.context.project.importersOf(file).length === 0;
      if (isAlone && isFromLibrary(icon.artwork)) {
        icon.leaves ??= becauseAt("it is exported, and no import of the file was found", { file });
      }
      for (const end of ends) this.#arrive(icon, end, use);
    }
  }

  #arrive(icon: UsedIcon, end: Use, use: LayerUse): void {
    const { origins, everyValue } = this.context.tracer;
    const { file, node, path } = end;
    icon.files.add(file.path);
    if (!node) return void (icon.leaves ??= becauseAt("it goes to code that cannot be read", end));

    const element = path.length === 0 && elementMadeBy(origins, file, parentOf(node));
    if (element && element.tag === node) {
      const prop = isFromLibrary(icon.artwork) && icon.artwork.set.library.weightProp;
      const weight = prop ? readProp(everyValue, element, prop) : { words: [], mayBeUnset: true };
      return void icon.renders.push({ weight, at: placeOf(element) });
    }
    this.#handOver(icon, end, use);
  }

  #handOver(icon: UsedIcon, end: Use, use: LayerUse): void {
    const [call, inside = []] = this.layer.receiverOf(end) ?? [];
    // Such a call is replaced as a whole.
    if (call?.name === "defineIcon" && this.#definedAt(call)) return;
    const slots = call && use.slotsAt(call, inside);
    if (slots) slots.forEach((slot) => icon.slots.add(slot));
    else if (call) icon.leaves ??= becauseAt(`${call.name} reads it at run time`, end);
    else icon.escapes ??= becauseAt("it goes where it cannot be followed", end);
  }

  #definedAt(place: Place): UsedIcon | undefined {
    const { file, node } = place;
    if (this.#defined.has(node)) return this.#defined.get(node);
    const mayBe = /^(Call|Object)Expression$/.test(node.type) && this.context.canRewrite(file);
    const artwork = mayBe ? this.#definitions.at(place) : undefined;
    const address = artwork && addressesIn(file).get(node);
    const key = artwork?.id ?? file.path + JSON.stringify(artwork?.read());
    const icon = address ? this.#iconFor(key, artwork, placeOf(place)) : undefined;
    this.#defined.set(node, icon);
    if (icon) {
      this.#useOf(file).definitions.set(address!, icon);
      this.#starts.push({ icon, file, uses: () => this.context.tracer.usesOf(place) });
    }
    return icon;
  }

  #iconFor(key: string, artwork: Artwork, at: At): UsedIcon {
    if (!this.all.has(key)) {
      this.all.set(key, { artwork, at, slots: new Set(), renders: [], files: new Set() });
    }
    return this.all.get(key)!;
  }

  #useOf({ path }: SourceFile): FileUse {
    if (!this.files.has(path)) this.files.set(path, { imports: [], definitions: new Map() });
    return this.files.get(path)!;
  }
}
