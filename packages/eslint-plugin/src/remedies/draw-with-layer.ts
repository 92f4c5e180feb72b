import { childrenOf, hostTag, isLayer, keyOf, LAYER, parentOf, propsOf } from "@iconlayer/scan";
import type { Attribute, Element, IconOrigin, Library, Markup } from "@iconlayer/scan";
import type { FileFacts } from "../facts/file-facts.js";
import { areKnown, constantsIn } from "../facts/values.js";
import { insertAt, replace, textOf, type Edit, type Remedy } from "../fault.js";
import { addImport, isFreeName } from "./edits.js";
import { mayBeThemed } from "./may-be-themed.js";

/** Props that go to the `<svg>` as they are, in the libraries and in `Icon`. */
const SAME_PROPS = /^(key|ref|id|className|role|aria-.*|data-.*|on[A-Z].*)$/;

function keepsItsMeaning(
  { around, file }: FileFacts,
  markup: Markup,
  attribute: Attribute,
): boolean {
  const prop = keyOf(attribute)!;
  if (prop !== "size") return SAME_PROPS.test(prop);
  const values = attribute.value ? around.tracer.ownValues.of(file, attribute.value) : [];
  const arePixels = constantsIn(values).every((size) => typeof size === "number" && size > 0);
  return markup.ownProps.includes(prop) && areKnown(values) && arePixels;
}

function keepsItsLook(facts: FileFacts, element: Element, library: Library): boolean {
  const { markup, defaultSize, drawsBySize } = library;
  const { byName, spread } = propsOf(element);
  // A component around it could read or change the element's type and props.
  const parent = parentOf(element);
  if (parent.type !== "JSXElement" || !hostTag(parent) || spread) return false;
  if (!markup || markup.color === "shapes" || defaultSize === undefined || drawsBySize)
    return false;
  return (
    [...byName.values()].every((attribute) => keepsItsMeaning(facts, markup, attribute)) &&
    !mayBeThemed(facts.around, library, facts.file)
  );
}

interface LayerTag {
  name: string;
  edits: Edit[];
  /** It then has that system's defaults. */
  isOfSystem: boolean;
}

/** The name that the file has for the layer's `Icon`, or can give it. */
function layerTag({ around, origins, file }: FileFacts): LayerTag | undefined {
  for (const binding of file.imports) {
    const origin = origins.of(file, binding.node);
    if (!isLayer(origin, "Icon") || !isFreeName(file, binding.name, binding)) continue;
    return { name: binding.name, edits: [], isOfSystem: !!origin.system };
  }
  const node = file.program.body.find(({ type }) => type === "ImportDeclaration");
  if (!node || !isFreeName(file, "Icon") || !around.project.resolve(LAYER, file.path)) return;
  return { name: "Icon", edits: [addImport({ file, node }, "Icon", LAYER)], isOfSystem: false };
}

/**
 * Rewrites `<Trash />` as `<Icon icon={Trash} />`. It is safe only in the plainest case. For the
 * others, `iconlayer migrate` reads the whole project to keep the look.
 */
export function drawWithLayer(
  facts: FileFacts,
  element: Element,
  icon: IconOrigin,
): Remedy | undefined {
  const { file } = facts;
  const { library } = icon.source;
  const { markup, defaultSize } = library;
  const { name } = element.openingElement;
  const tag = markup && childrenOf(element).length === 0 && layerTag(facts);
  if (!tag) return undefined;

  const { byName, spread } = propsOf(element);
  const needsSize = !byName.has("size") && !spread && typeof defaultSize === "number";
  const props = ` icon={${textOf({ file, node: name })}}${needsSize ? ` size={${defaultSize}}` : ""}`;
  const closing = element.closingElement ? [replace(element.closingElement.name, tag.name)] : [];
  const edits = [...tag.edits, replace(name, tag.name), insertAt(name.end, props), ...closing];

  const isSafe = !tag.isOfSystem && keepsItsLook(facts, element, library);
  return { title: `Draw it with <${tag.name}>`, edits, isSafe };
}
