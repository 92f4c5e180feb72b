import { readDrawing } from "@iconlayer/adapters/internal";
import type { Glyph, IconWeight } from "@iconlayer/core";
import { isGlyph, nearestDrawing, WEIGHTS, type Drawing } from "@iconlayer/core/internal";
import {
  classifySpecifier,
  iconExportName,
  type Importer,
  openIconSet,
  type DiskCache,
  type IconSet,
  type Place,
  type SourceFile,
  keyOf,
  unwrap,
} from "@iconlayer/scan";
import { type Flow } from "./flow.js";
import { dirname } from "node:path";
import type { Node } from "oxc-parser";
import { readLiteral } from "./read-literal.js";

/** What an expression in the source will draw, known at build time. */
export interface Artwork {
  /** Names it in the report. */
  label: string;
  /** Its module's name, if it comes wholly from libraries. Other artwork is written where it stands. */
  id?: string | undefined;
  /** The glyph as the runtime would have read it. Undefined if no adapter can. */
  read(): Glyph | undefined;
}

/** One icon of a library. A set and its twin for Server Components have the same ones. */
export interface LibraryArtwork extends Artwork {
  id: string;
  set: IconSet;
  /** The export name that the library prefers. */
  name: string;
}

interface DefineOptions {
  viewBox?: string;
  directional?: boolean;
  derive?: boolean;
}

export const isServerTwin = (set: IconSet): boolean => set.isServerTwin;

/** Names an icon's module, in letters that are safe in any path or query. */
export const iconId = ({ specifier, version }: IconSet, name: string): string =>
  `${specifier.replace("@", "").replaceAll("/", "-")}-${version}-${name}`.replace(/[^\w.-]/g, "_");

/** Recognises library icons, `defineIcon` calls and generated glyphs. */
export class Artworks {
  readonly #byNode = new Map<Node, Artwork | undefined>();
  readonly #withTwins = new Map<Glyph, Glyph | undefined>();
  readonly #sets = new Map<string, IconSet | undefined>();

  constructor(
    private readonly flow: Flow,
    /** Packages to leave alone. */
    private readonly leftAlone: ReadonlySet<string>,
    private readonly twins = false,
    private readonly cache?: DiskCache,
  ) {}

  /** A set as installed for one file. */
  set(specifier: string, { path }: SourceFile): IconSet | undefined {
    const key = `${dirname(path)}\0${specifier}`;
    if (!this.#sets.has(key)) this.#sets.set(key, openIconSet(specifier, dirname(path)));
    const set = this.#sets.get(key);
    if (this.cache) set?.keepIn(this.cache);
    return set && !this.leftAlone.has(set.library.package) ? set : undefined;
  }

  /** The same, but for a twin for Server Components it gives the set that it repeats. */
  drawingSet(specifier: string, file: SourceFile): IconSet | undefined {
    const set = this.set(specifier, file);
    return set && isServerTwin(set) ? this.set(set.library.package, file) : set;
  }

  /** The icon that a file imports under an export name. For one icon's module, `*` names it too. */
  imported({ file, specifier }: Importer, imported: string): LibraryArtwork | undefined {
    const source = classifySpecifier(specifier);
    if (!source?.set) return undefined;
    const exported =
      source.kind === "icon" && imported === "*"
        ? (source.library.nameOf?.(source.file) ?? source.file)
        : iconExportName(source, imported);
    return this.#inSet(this.drawingSet(source.set, file), exported);
  }

  at(place: Place): Artwork | undefined {
    return this.#libraryIcon(place) ?? this.definedAt(place);
  }

  /** A `defineIcon` call or a stored glyph. */
  definedAt(place: Place): Artwork | undefined {
    if (!this.#byNode.has(place.node)) {
      let artwork: Artwork | undefined;
      try {
        artwork = this.#definition(place) ?? this.#storedGlyph(place);
      } catch {
        // Part of it is computed, or is something that the runtime will report.
      }
      this.#byNode.set(place.node, artwork);
    }
    return this.#byNode.get(place.node);
  }

  #libraryIcon({ file, node }: Place): LibraryArtwork | undefined {
    const origin = this.flow.origins.of(file, node);
    if (origin?.kind !== "library" || !origin.source.set) return undefined;
    return this.#inSet(this.drawingSet(origin.source.set, origin.file), origin.icon);
  }

  #inSet(set: IconSet | undefined, exported: string | undefined): LibraryArtwork | undefined {
    const name = exported && set?.find(exported)?.name;
    if (!set || !name) return undefined;
    return {
      set,
      name,
      id: iconId(set, name),
      label: `${name} (${set.specifier})`,
      read: () => this.#read(set, name),
    };
  }

  #read(set: IconSet, name: string): Glyph | undefined {
    const own = set.read(name);
    if (this.twins && own && !this.#withTwins.has(own)) {
      this.#withTwins.set(own, set.readWithTwins(name));
    }
    const glyph = (own && this.#withTwins.get(own)) ?? own;
    // The runtime renders such a library's icons as components, which a glyph may not match.
    return set.library.toolAdapter && glyph === own ? undefined : glyph;
  }

  #storedGlyph({ file, node }: Place): Artwork | undefined {
    if (node.type !== "ObjectExpression") return undefined;
    if (!node.properties.some((part) => keyOf(part) === "iconlayer")) return undefined;
    const glyph = readLiteral(this.flow, file, node);
    return isGlyph(glyph) ? { label: "a glyph", read: () => glyph } : undefined;
  }

  /** Does what `defineIcon` does. The tests hold the two together. */
  #definition({ file, node }: Place): Artwork | undefined {
    if (node.type !== "CallExpression" || !node.arguments[0]) return undefined;
    if (this.flow.consumerAt(file, node)?.name !== "defineIcon") return undefined;
    const [source, given] = node.arguments;
    const options = ((given && readLiteral(this.flow, file, given)) ?? {}) as DefineOptions;
    const { viewBox, directional, derive, ...others } = options;
    if (Object.keys(others).length > 0) return undefined;

    const whole = this.#only({ file, node: source });
    const single = this.#part(whole);
    const parts = single ? [] : this.#byWeight(whole, viewBox);
    const all = single ? [single] : parts.map(([, part]) => part);
    const flags = Object.entries({ directional, derive }).filter(([, on]) => on !== undefined);

    const names = (key: "id" | "label"): string[] => [
      ...(single ? [single[key]!] : parts.map(([weight, part]) => `${weight}-${part[key]}`)),
      ...flags.map(([flag, on]) => (on ? flag : `no-${flag}`)),
    ];
    let glyph: Glyph | undefined;
    return {
      label: all.some(({ id }) => id) ? `defineIcon: ${names("label").join(", ")}` : "defineIcon",
      id: all.every(({ id }) => id) ? ["defined", ...names("id")].join("_") : undefined,
      read() {
        if (glyph || all.some((part) => !part.read())) return glyph;
        const weights = parts.map(([weight, part]) => [
          weight,
          part.read()!.weights[weight] ?? nearestDrawing(part.read()!, "regular"),
        ]);
        const base = single?.read() ?? { iconlayer: 1, weights: Object.fromEntries(weights) };
        return (glyph = { ...base, ...Object.fromEntries(flags) });
      },
    };
  }

  #part(place: Place): Artwork | undefined {
    return this.#libraryIcon(place) ?? this.#definition(place) ?? this.#storedGlyph(place);
  }

  #only({ file, node }: Place): Place {
    const [value, ...others] = this.flow.values.of(file, node);
    if (value?.kind !== "expression" || others.length > 0) throw new TypeError("Not one value.");
    return value;
  }

  #byWeight(source: Place, viewBox: string | undefined): [IconWeight, Artwork][] {
    const { file, node } = source;
    const isMap = node.type === "ObjectExpression" && this.flow.isUnchanged(source);
    const entries: [string | undefined, Node][] = isMap
      ? node.properties.map((part) => [keyOf(part), part.type === "Property" ? part.value : part])
      : [["regular", node]];
    if (entries.length === 0) throw new TypeError("No weights.");
    return entries.map(([key, value]) => {
      const weight = WEIGHTS.find((each) => each === key);
      if (!weight) throw new TypeError("Not a weight.");
      const place = this.#only({ file, node: unwrap(value) });
      const part = this.#part(place);
      if (part) return [weight, part];
      if (!/^(JSX|Call)/.test(place.node.type)) throw new TypeError("Not JSX.");
      const shapes = readLiteral(this.flow, place.file, place.node) as Shapes;
      const glyph: Glyph = {
        iconlayer: 1,
        weights: { [weight]: toDrawing(shapes, weight, viewBox) },
      };
      return [weight, { label: "JSX", read: () => glyph }];
    });
  }
}

interface Shapes {
  type: unknown;
  props: object;
}

function toDrawing(shapes: Shapes, weight: IconWeight, viewBox = "0 0 24 24"): Drawing {
  const props = shapes.type === "svg" ? shapes.props : { fill: "currentColor", children: shapes };
  return readDrawing({ type: "svg", props: { viewBox, ...props } }, weight === "duotone");
}
