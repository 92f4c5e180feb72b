import { iconWeights } from "@iconlayer/core";
import { SIZES } from "@iconlayer/core/internal";
import { ANY_INDEX, ANY_KEY, entriesGivenBy, isDependency, isLayer } from "@iconlayer/scan";
import { listKeys, unwrap } from "@iconlayer/scan";
import type { IconOrigin, Keys, Path, Place, Tracer, Value } from "@iconlayer/scan";
import { areKnown, constantsIn, iconsIn, stringsIn } from "../facts/values.js";

/** The options of a system, and the props of a provider, that declare words. */
export const WORD_KINDS = ["icons", "variants", "sizes", "colors"] as const;
export type WordKind = (typeof WORD_KINDS)[number];

/** A file that may hold the `pointers` of a system in another. */
export const MAY_POINT_TO_NAMES = /aliases/i;

export interface SystemName {
  /** Its property in the system's `icons`. */
  declared: Place;
  /** The library icons behind it. */
  icons: IconOrigin[];
  /** The `defineIcon` call around them, if there is one. */
  definition: Place | undefined;
  /** Undefined where the source does not say. */
  isDirectional: boolean | undefined;
}

export interface SizeToken {
  /** Undefined where the source does not say. */
  size: unknown;
  /** It also sets a stroke width or a weight. */
  changesDrawing: boolean;
}

/** The tokens of an icon, the built-in ones first. */
export interface Tokens {
  variants: ReadonlyMap<string, string | undefined>;
  sizes: ReadonlyMap<string, SizeToken>;
  colors: ReadonlyMap<string, unknown>;
}

/** What a `createIconSystem` call declares. */
export interface System extends Tokens {
  call: Place;
  icons: Map<string, SystemName>;
  /** Each old name, and the name that replaced it. */
  aliases: Map<string, string | undefined>;
  fallback: string | undefined;
  /** Where its options point to names: each alias, the fallback, and the directional ones. */
  pointers: [option: string, written: Place][];
  /** The kinds of which it may have words that the source does not spell out. */
  open: ReadonlySet<WordKind>;
  isStrict: boolean;
  /** Some of its names are declared in an installed package. */
  isInstalled: boolean;
}

export const BUILT_IN: Tokens = {
  variants: new Map(Object.entries(iconWeights)),
  sizes: new Map(
    Object.entries(SIZES).map(([token, size]) => [token, { size, changesDrawing: false }]),
  ),
  colors: new Map(),
};

const only = <Item>(items: Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);

const argumentOf = ({ node }: Place, index: number) =>
  node.type === "CallExpression" ? node.arguments[index] : undefined;

class SystemReader {
  constructor(
    private readonly tracer: Tracer,
    private readonly call: Place,
  ) {}

  read(): System {
    const keys = {
      icons: this.#keys("icons"),
      aliases: this.#keys("aliases"),
      variants: this.#keys("variants"),
      sizes: this.#keys("sizes"),
      colors: this.#keys("colors"),
    };
    const each = <Meaning>(kind: keyof typeof keys, read: (word: string, at: Place) => Meaning) =>
      [...keys[kind].declared].map(([word, places]) => [word, read(word, places.at(-1)!)] as const);
    const isOpen = (kind: WordKind): boolean =>
      keys[kind].isOpen || (kind === "icons" && keys.aliases.isOpen);
    const icons = new Map(each("icons", (name, declared) => this.#name(name, declared)));
    return {
      call: this.call,
      icons,
      aliases: new Map(each("aliases", (alias) => this.#text("aliases", alias))),
      fallback: this.#text("fallback"),
      pointers: this.#pointers(keys.aliases),
      variants: new Map([
        ...BUILT_IN.variants,
        ...each("variants", (variant) => this.#text("variants", variant)),
      ]),
      sizes: new Map([...BUILT_IN.sizes, ...each("sizes", (token) => this.#size(token))]),
      colors: new Map(each("colors", (token) => this.#text("colors", token))),
      open: new Set(WORD_KINDS.filter(isOpen)),
      isStrict: only(constantsIn(this.#option("strict"))) === true,
      isInstalled: [...icons.values()].some(({ declared }) => isDependency(declared.file.path)),
    };
  }

  #option(...path: Path): Value[] {
    const { call, tracer } = this;
    return tracer.ownValues.inEntries(call.file, entriesGivenBy(argumentOf(call, 0)), path);
  }

  #text(...path: Path): string | undefined {
    return only(stringsIn(this.#option(...path)));
  }

  #keys(option: string): Keys {
    return listKeys(this.tracer.ownValues, this.#option(option));
  }

  #pointers(aliases: Keys): System["pointers"] {
    const { file } = this.call;
    const [{ ownValues }, argument] = [this.tracer, argumentOf(this.call, 0)];
    const options = listKeys(ownValues, argument ? ownValues.of(file, argument) : []);
    const written = (option: string, places: Place[] = []): System["pointers"] =>
      places.flatMap(({ file, node }) => {
        const value = node.type === "Property" ? unwrap(node.value) : node;
        const items = value.type === "ArrayExpression" ? value.elements : [value];
        return items.flatMap((item) =>
          item ? [[option, { file, node: item }] as [string, Place]] : [],
        );
      });
    return [
      ...written("aliases", [...aliases.declared.values()].flat()),
      ...written("fallback", options.declared.get("fallback")),
      ...written("directional", options.declared.get("directional")),
    ];
  }

  #size(token: string): SizeToken {
    const values = this.#option("sizes", token);
    if (areKnown(values)) return { size: only(constantsIn(values)), changesDrawing: false };
    const size = only(constantsIn(this.#option("sizes", token, "size")));
    return { size, changesDrawing: listKeys(this.tracer.ownValues, values).declared.size !== 1 };
  }

  #name(name: string, declared: Place): SystemName {
    const { origins, ownValues } = this.tracer;
    const values = this.#option("icons", name);
    const definition = values.flatMap((value) => {
      if (value.kind !== "expression" || value.node.type !== "CallExpression") return [];
      return isLayer(origins.of(value.file, value.node.callee), "defineIcon") ? value : [];
    })[0];
    const given = (index: number, path: Path): Value[] => {
      const argument = definition && argumentOf(definition, index);
      return argument ? ownValues.of(definition.file, argument, path) : [];
    };
    const plain = iconsIn(origins, [...values, ...given(0, [])]);
    const icons = plain.length > 0 ? plain : iconsIn(origins, given(0, [ANY_KEY]));

    const [listed, own] = [this.#option("directional", ANY_INDEX), given(1, ["directional"])];
    const flips = stringsIn(listed).includes(name) || only(constantsIn(own)) === true;
    const isDirectional = flips || (areKnown([...listed, ...own]) ? false : undefined);
    return { declared, icons, definition, isDirectional };
  }
}

export const readSystem = (tracer: Tracer, call: Place): System =>
  new SystemReader(tracer, call).read();
