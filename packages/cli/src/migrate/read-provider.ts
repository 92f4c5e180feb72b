import {
  isNothing,
  keyOf,
  propsOf,
  unwrap,
  type Element,
  type LibraryId,
  type SourceFile,
} from "@iconlayer/scan";
import { iconWeights } from "@iconlayer/core";
import {
  attributeValue,
  constantOf,
  expressionId,
  isSimpleSize,
  keysOf,
  literalValue,
} from "./values.js";
import { valueOf, withFallback, type Value } from "./values.js";

/** A library's provider, or an `IconProvider` that is there already. */
export interface Provider {
  file: SourceFile;
  element: Element;
  library: LibraryId | "layer";
  /** Under the layer's names. */
  settings: Map<string, Value>;
  /** Its settings cannot all be seen. */
  opaque: boolean;
  /** Why it stays as it is. */
  left?: string;
  /** Whether it is, or is about to be, an `IconProvider`, and whether that ignores outer ones. */
  inLayer: boolean;
  reset: boolean;
  /** Something still needs the library's own provider. */
  needed?: string;
  /** Its only child is an `IconProvider`, as an earlier run leaves one that is still needed. */
  paired?: boolean;
}

const SETTINGS: Partial<Record<LibraryId, RegExp>> = {
  phosphor: /^(size|color|weight|mirrored|className|style)$/,
  lucide: /^(size|color|strokeWidth|nonScalingStroke|className)$/,
  "react-icons": /^(size|color|className|style|attr)$/,
};
/** Attributes that no drawing sets, so it does not matter whether they lie over or under its own. */
const NEUTRAL_ATTRIBUTE =
  /^(data-.*|focusable|opacity|cursor|filter|pointerEvents|shapeRendering)$/;
/** Inline, these beat an icon's props in the libraries, and lose to them in the layer. */
const CONTESTED_STYLE = /^(color|width|height|scale)$/;

function readAttributes({ file, element, settings }: Provider): boolean {
  const { byName, spread } = propsOf(element);
  for (const [name, attribute] of byName) {
    const value = attributeValue(file, attribute);
    if (value && name !== "key") settings.set(name, value);
  }
  return !spread && !byName.has("children");
}

function readContextValue({ file, element, settings }: Provider): boolean {
  const { byName, spread } = propsOf(element);
  const given = byName.get("value")?.value;
  const node = given && unwrap(given);
  const object = node && (constantOf(file, node) ?? node);
  if (spread || byName.has("children") || object?.type !== "ObjectExpression") return false;
  for (const part of object.properties) {
    const key = keyOf(part);
    if (part.type !== "Property" || !key || part.kind !== "init" || part.method) return false;
    if (isNothing(unwrap(part.value))) continue;
    if (node!.type !== "Identifier") settings.set(key, valueOf(file, part.value));
    else {
      const code = `${node!.name}.${key}`;
      const value = valueOf(file, part.value, code);
      const id = value.literal === undefined ? expressionId(file, element, code) : value.id;
      settings.set(key, { ...value, id });
    }
  }
  return true;
}

function whyLeft({ file, library, settings }: Provider): string | undefined {
  for (const [name, value] of settings) {
    if (!SETTINGS[library as LibraryId]!.test(name)) {
      return `IconProvider has no setting that works as its ${name} does`;
    }
    if (name === "size" && value.literal !== undefined) {
      if (!isSimpleSize(value.literal) && !/[\d(]/.test(`${value.literal}`))
        return "its size is not a length";
    } else if (name === "style" || name === "attr") {
      const keys = keysOf(file, value);
      if (!keys) return `its ${name} is not an object literal, so what it sets cannot be seen`;
      const key = keys.find((key) =>
        name === "style" ? CONTESTED_STYLE.test(key) : !NEUTRAL_ATTRIBUTE.test(key),
      );
      if (key)
        return `its ${name}.${key} would have another rank among an icon's props under IconProvider`;
    }
  }
}

export function readProvider(
  file: SourceFile,
  element: Element,
  library: Provider["library"],
): Provider {
  const inLayer = library === "layer";
  const provider: Provider = {
    file,
    element,
    library,
    settings: new Map(),
    opaque: false,
    inLayer,
    reset: false,
  };
  const { settings } = provider;
  provider.opaque = !(inLayer || library === "lucide" ? readAttributes : readContextValue)(
    provider,
  );
  if (inLayer) return asLayerProvider(provider);

  if (settings.get("absoluteStrokeWidth")?.literal === false)
    settings.delete("absoluteStrokeWidth");
  const size = settings.get("size");
  if (library === "lucide" && size?.optional) {
    const code = withFallback(size, "24");
    settings.set("size", { ...size, code, optional: false, id: expressionId(file, element, code) });
  }
  provider.left = provider.opaque
    ? "its settings are not spelled out in this file, so they cannot be translated"
    : whyLeft(provider);
  // What it does to its icons is then unknown too.
  provider.opaque ||= !!provider.left;
  return provider;
}

function asLayerProvider(provider: Provider): Provider {
  const { file, settings } = provider;
  const unknown = (name: string): Value => ({ code: "", optional: true, id: `${name}?` });
  const variant = settings.get("variant");
  const weight = (iconWeights as Record<string, string>)[`${variant?.literal}`];
  if (variant && !settings.has("weight"))
    settings.set("weight", weight ? literalValue(weight) : unknown("variant"));
  const variants = settings.get("variants");
  if (variants && (keysOf(file, variants) ?? ["default"]).some((key) => key in iconWeights)) {
    provider.opaque = true;
  }
  if (settings.has("secondaryColor") || settings.has("secondaryOpacity")) {
    settings.set("secondaryColor", unknown("secondary"));
  }
  const reset = settings.get("reset");
  provider.reset = reset?.literal === true;
  provider.opaque ||= !!reset && reset.literal === undefined;
  return provider;
}
