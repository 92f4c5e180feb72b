import { iconWeights } from "@iconlayer/core";
import { keyOf, lastName, parentOf } from "@iconlayer/scan";
import type { Element, Library, Node, SourceFile, Tracer } from "@iconlayer/scan";
import { installedMarkup } from "../../rewrite/markup-cases.js";
import { objectKeys } from "../../rewrite/object-keys.js";
import { providerSettings } from "../../rewrite/provider-settings.js";
import { expressionId, isLength, literalValue } from "../../rewrite/values.js";
import { withFallback, type Value } from "../../rewrite/values.js";

/** A library's provider, or an `IconProvider` that is there already. */
export interface Provider {
  file: SourceFile;
  element: Element;
  /** None for an `IconProvider`. */
  library: Library | undefined;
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
  /** The element is of an installed component, which has the provider somewhere inside. */
  isInside?: boolean;
}

/** Attributes that no drawing sets, so it does not matter whether they lie over or under its own. */
const NEUTRAL_ATTRIBUTE =
  /^(data-.*|focusable|opacity|cursor|filter|pointerEvents|shapeRendering)$/;
/** Inline, these beat an icon's props in the libraries, and lose to them in the layer. */
const CONTESTED_STYLE = /^(color|width|height|scale)$/;

const unknown = (name: string): Value => ({ code: "", found: [], optional: true, id: `${name}?` });

function whyLeft(name: string, value: Value, known: readonly string[]): string | undefined {
  if (!known.includes(name))
    return `IconProvider has no setting that works as its ${name} does. Give that to its icons instead`;
  if (name === "size" && value.literal !== undefined && !isLength(value.literal)) {
    return "its size is not a length. Give it a number, or a length such as 1.5em";
  }
  if (name !== "style" && name !== "attr") return undefined;
  const keys = objectKeys(value.found)?.possible;
  if (!keys)
    return `its ${name} is not an object literal, so what it sets cannot be seen. Spell it out`;
  const key = keys.find((each) =>
    name === "style" ? CONTESTED_STYLE.test(each) : !NEUTRAL_ATTRIBUTE.test(each),
  );
  return (
    key &&
    `its ${name}.${key} would have another rank among an icon's props under IconProvider. Remove it, or give it to the icons`
  );
}

export function readProvider(
  tracer: Tracer,
  site: Pick<Provider, "file" | "element">,
  library?: Library,
): Provider {
  const provider: Provider = {
    ...site,
    library,
    ...providerSettings(tracer, site, library),
    inLayer: !library,
    reset: false,
  };
  return library ? asLibraryProvider(provider, library) : asLayerProvider(provider);
}

/** The provider inside an installed component. Of its settings, at most the names are known. */
export function installedProvider(
  site: Pick<Provider, "file" | "element">,
  library: Library | undefined,
  names: string[] | undefined,
): Provider {
  const given = names?.filter((name) => name !== "children") ?? [];
  const provider: Provider = {
    ...site,
    library,
    settings: new Map(given.map((name) => [name, unknown(name)])),
    opaque: !names || given.some((name) => /^(value|variants)$/.test(name)),
    inLayer: !library,
    reset: false,
    isInside: true,
  };
  return library ? provider : asLayerProvider(provider);
}

/** Whether a reference to a library's context only reads it. */
export function onlyReadsContext(node: Node): boolean {
  const parent = parentOf(node);
  if (parent.type !== "CallExpression") return keyOf(parent) === "Consumer";
  const { callee } = parent;
  const hook = callee.type === "SequenceExpression" ? callee.expressions.at(-1)! : callee;
  return /^use(Context\d*)?$/.test(lastName(hook));
}

function asLibraryProvider(provider: Provider, library: Library): Provider {
  const { defaultSize } = library;
  const { file, element, settings } = provider;
  if (settings.get("absoluteStrokeWidth")?.literal === false)
    settings.delete("absoluteStrokeWidth");
  const size = settings.get("size");
  if (typeof defaultSize === "number" && size?.optional) {
    const code = withFallback(size, `${defaultSize}`);
    settings.set("size", { ...size, code, optional: false, id: expressionId(file, element, code) });
  }
  const known = installedMarkup(library, file.path)?.provider?.settings ?? [];
  provider.left = provider.opaque
    ? "its settings are not spelled out, so they cannot be translated. Spell them out"
    : [...settings].map(([name, value]) => whyLeft(name, value, known)).find(Boolean);
  // What it does to its icons is then unknown too.
  provider.opaque ||= !!provider.left;
  return provider;
}

function asLayerProvider(provider: Provider): Provider {
  const { settings } = provider;
  const variant = settings.get("variant");
  const weight = Object.entries(iconWeights).find(([name]) => name === variant?.literal)?.[1];
  if (variant && !settings.has("weight")) {
    settings.set("weight", weight ? literalValue(weight) : unknown("variant"));
  }
  const variants = settings.get("variants");
  const redefined = variants ? objectKeys(variants.found)?.possible : [];
  provider.opaque ||= !redefined || redefined.some((key) => key in iconWeights);
  if (settings.has("secondaryColor") || settings.has("secondaryOpacity")) {
    settings.set("secondaryColor", unknown("secondary"));
  }
  const reset = settings.get("reset");
  provider.reset = reset?.literal === true;
  provider.opaque ||= !!reset && reset.literal === undefined;
  return provider;
}
