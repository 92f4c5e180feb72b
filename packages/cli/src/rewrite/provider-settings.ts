import { elementNamedBy, isFunction, isNothing, keyOf, parentOf, unwrap } from "@iconlayer/scan";
import type { Element, Library, Node, SourceFile, Syntax, Tracer } from "@iconlayer/scan";
import { ElementProps } from "./element-props.js";
import { valueFrom, valueOf, type Value } from "./values.js";

/** The element that a reference, or its `.Provider`, is the tag of. */
export const providerElement = (node: Node): Element | undefined =>
  elementNamedBy(keyOf(parentOf(node)) === "Provider" ? parentOf(node) : node);

interface Reading {
  file: SourceFile;
  props: ElementProps;
  settings: Map<string, Value>;
}

/** The readers fill in the settings, and say whether those are all. */
function readAttributes({ props, settings }: Reading): boolean {
  for (const name of props.written.keys()) {
    const value = props.value(name);
    if (value && name !== "key") settings.set(name, value);
  }
  return true;
}

function onlyObject({ found: [made, ...others] }: Value): Syntax.ObjectExpression | undefined {
  const node = made?.kind === "expression" && others.length === 0 ? made.node : undefined;
  return node?.type === "ObjectExpression" ? node : undefined;
}

function readContextValue({ file, props, settings }: Reading, tracer: Tracer): boolean {
  const given = props.value("value");
  const object = given && onlyObject(given);
  if (!given?.node || !object) return false;
  const node = unwrap(given.node);
  if (node !== object && node.type !== "Identifier") return false;

  for (const part of object.properties) {
    const key = keyOf(part);
    if (part.type !== "Property" || !key || isFunction(part.value)) return false;
    if (isNothing(unwrap(part.value))) continue;
    const value =
      node.type === "Identifier"
        ? valueFrom(tracer.ownValues.of(file, node, [key]), file, node, `${node.name}.${key}`)
        : valueOf(tracer, file, part.value);
    settings.set(key, value!);
  }
  return true;
}

/** What a library's provider, or else an `IconProvider`, is given. With `opaque`, there may be more. */
export function providerSettings(
  tracer: Tracer,
  site: { file: SourceFile; element: Element },
  library?: Library,
): { settings: Map<string, Value>; opaque: boolean } {
  const props = new ElementProps(tracer, site);
  const settings = new Map<string, Value>();
  const read = library?.markup?.provider?.takes === "value" ? readContextValue : readAttributes;
  const isWhole = read({ file: site.file, props, settings }, tracer);
  return { settings, opaque: !isWhole || props.hasSpread || props.written.has("children") };
}
