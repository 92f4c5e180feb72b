import type { IconWeight } from "@iconlayer/core";
import { childrenOf, elementNamedBy, isNothing, keyOf, parentOf, unwrap } from "@iconlayer/scan";
import type { Element, Library, Node, SourceFile, Tracer } from "@iconlayer/scan";
import { ElementProps } from "../../rewrite/element-props.js";
import { literalValue, valueFrom, valueOf, withFallback } from "../../rewrite/values.js";
import type { Value } from "../../rewrite/values.js";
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

/** The element that a reference, or its `.Provider`, is the tag of. */
export const providerElement = (node: Node): Element | undefined =>
  elementNamedBy(keyOf(parentOf(node)) === "Provider" ? parentOf(node) : node);

function readValue(
  file: SourceFile,
  given: Value | undefined,
  tracer: Tracer,
): Settings | undefined {
  const [made, ...others] = given?.found ?? [];
  const object = made?.kind === "expression" && others.length === 0 ? made.node : undefined;
  if (object?.type !== "ObjectExpression" || !given?.node) return undefined;
  const node = unwrap(given.node);
  if (node !== object && node.type !== "Identifier") return undefined;
  const settings = new Map<string, Value>();
  for (const part of object.properties) {
    const key = keyOf(part);
    if (part.type !== "Property" || !key) return undefined;
    if (isNothing(unwrap(part.value))) continue;
    const value =
      node.type === "Identifier"
        ? valueFrom(tracer.ownValues.of(file, node, [key]), file, node, `${node.name}.${key}`)
        : valueOf(tracer, file, part.value)!;
    settings.set(key, value);
  }
  return settings;
}

export function readProvider(site: Omit<Provider, "settings">, tracer: Tracer): Provider {
  const props = new ElementProps(tracer, site);
  const takes = site.library.markup?.provider?.takes;
  if (!takes || props.hasSpread || props.written.has("children"))
    return { ...site, settings: undefined };
  if (takes === "value")
    return { ...site, settings: readValue(site.file, props.value("value"), tracer) };
  const given = [...props.written.keys()].flatMap((name): [string, Value][] => {
    const value = name === "key" ? undefined : props.value(name);
    return value ? [[name, value]] : [];
  });
  return { ...site, settings: new Map(given) };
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
