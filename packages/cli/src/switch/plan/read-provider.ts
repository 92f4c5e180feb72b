import type { IconWeight } from "@iconlayer/core";
import { childrenOf } from "@iconlayer/scan";
import type { Element, Library, Node, SourceFile, Tracer } from "@iconlayer/scan";
import { providerSettings } from "../../rewrite/provider-settings.js";
import { literalValue, withFallback, type Value } from "../../rewrite/values.js";
import type { Dialect } from "./dialect.js";
import { weightOfStroke } from "./keep-stroke.js";

export type Settings = ReadonlyMap<string, Value>;

/** An element that hands settings down to a library's icons. */
export interface Provider {
  file: SourceFile;
  element: Element;
  library: Library;
  /** None if they cannot all be seen. */
  settings: Settings | undefined;
}

export function readProvider(site: Omit<Provider, "settings">, tracer: Tracer): Provider {
  const { settings, opaque } = providerSettings(tracer, site, site.library);
  return { ...site, settings: opaque || !site.library.markup?.provider ? undefined : settings };
}

export function onlyChild({ element }: Provider): Node | undefined {
  const children = childrenOf(element);
  return children.length === 1 ? children[0] : undefined;
}

function translateSetting(
  [name, value]: [string, Value],
  { library }: Provider,
  to: Dialect,
): [string, Value] | undefined {
  const { literal } = value;
  if (name === "size" && value.optional) {
    return [name, { ...value, code: withFallback(value, JSON.stringify(library.defaultSize)) }];
  }
  if (name === "strokeWidth" && to.weightProp) {
    const usual = { strokeWidth: Number(library.markup?.strokeWidth) };
    const weight = Number(literal) > 0 && weightOfStroke(Number(literal), usual, to);
    return weight ? [to.weightProp, literalValue(weight)] : undefined;
  }
  if (name === library.weightProp && to.isStroked) {
    const width =
      literal === "regular" ? to.strokeWidth : library.weightStrokes?.[literal as IconWeight];
    return width ? ["strokeWidth", literalValue(width)] : undefined;
  }
  return [name, value];
}

/** The settings with which the new library's provider does the same. Undefined if none do. */
export function translateSettings(
  provider: Provider,
  library: Library,
  to: Dialect,
): Settings | undefined {
  if (!provider.settings) return undefined;
  const { settings: known = [], replacesDefaults } = library.markup?.provider ?? {};
  const { defaultSize = "1em" } = provider.library;
  const needsSize = replacesDefaults || defaultSize !== library.defaultSize;
  const settings = new Map(needsSize ? [["size", literalValue(defaultSize)]] : []);
  for (const setting of provider.settings) {
    if (setting[1].literal === false) continue;
    const translated = translateSetting(setting, provider, to);
    if (!translated || !known.includes(translated[0])) return undefined;
    settings.set(...translated);
  }
  return settings;
}
