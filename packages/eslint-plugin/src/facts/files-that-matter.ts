import { branchesOf, childrenOf, componentOf, hostTag, isFunction } from "@iconlayer/scan";
import { isLayerSpecifier, propsOf, returnsOf, SOURCE_FILE } from "@iconlayer/scan";
import type { Node, Origin, SourceFile, Tracer } from "@iconlayer/scan";
import { MAY_BE_SILENT } from "../controls/hear.js";
import { NAME_IN_DATA } from "./find-settings.js";
import { heldIcon } from "./held-icon.js";

const COMPONENT_TAG = /(?:(?<![\w$.])|(?<=return))<([A-Z_$][\w$]*|[a-z][\w$]*(?=\.))/g;
const DECLARES_NAMES = /\bimport\s[^"';]+|\b(?:function|class)\s+[\w$]+/g;

/** Whether a text may have a tag that is a variable, such as `<Glyph />` for a prop. */
function mayHaveOpenTags({ text }: SourceFile): boolean {
  const declared = new Set(
    text
      .match(DECLARES_NAMES)
      ?.join(" ")
      .split(/[^\w$]+/),
  );
  const tags = Array.from(text.matchAll(COMPONENT_TAG), ([, name]) => name!);
  return tags.some((name) => !declared.has(name)) || text.includes("createElement");
}

/** Whether markup is more than an icon or a control, whatever props it is rendered with. */
function alwaysSpeaks(node: Node): boolean {
  if (node.type === "JSXText") return !!node.value.trim();
  if (node.type !== "JSXElement") return false;
  const [tag, { byName, spread }] = [hostTag(node), propsOf(node)];
  if (!tag || spread || byName.has("aria-hidden")) return false;
  return !MAY_BE_SILENT.test(tag) || childrenOf(node).some(alwaysSpeaks);
}

/** Whether an export is an icon, holds one, or is a component that may render nothing else. */
function handsOnIcon(tracer: Tracer, exported: Origin | undefined): boolean {
  const origin = componentOf(tracer.origins, exported);
  if (origin?.kind !== "value") return !!origin && origin.kind !== "package";
  if (!isFunction(origin.node)) return !!heldIcon(tracer, origin);
  const roots = returnsOf(origin.node).flatMap((node) => (node ? branchesOf(node) : []));
  return roots.some((node) => node.type !== "Literal" && !alwaysSpeaks(node));
}

/**
 * Tells the files in which a rule may find something, so that a large project's others need no
 * tree. It may choose too many, never too few.
 */
export function filesThatMatter(tracer: Tracer): (file: SourceFile) => boolean {
  const { project, origins } = tracer;
  const [ofLayer, ofLibraries] = [new Set<SourceFile>(), new Set<SourceFile>()];
  for (const [specifier, importers] of project.links.byPackage) {
    for (const { file } of importers)
      (isLayerSpecifier(specifier) ? ofLayer : ofLibraries).add(file);
  }
  const addImporters = (files: Set<SourceFile>, file: SourceFile): void =>
    project.importersOf(file).forEach((importer) => files.add(importer.file));

  // Any component may hand a prop down to the layer.
  for (const file of ofLayer) addImporters(ofLayer, file);
  for (const file of ofLibraries) {
    if (ofLayer.has(file) || !SOURCE_FILE.test(file.path)) continue;
    const { named, stars } = file.exports;
    const handsOn = (name: string): boolean => handsOnIcon(tracer, origins.ofExport(file, name));
    if (stars.length > 0 || [...named.keys()].some(handsOn)) addImporters(ofLibraries, file);
  }

  return (file) =>
    ofLayer.has(file) ||
    ofLibraries.has(file) ||
    (ofLayer.size > 0 &&
      (file.mentions(NAME_IN_DATA) || file.mentions(/\b(aliases|fallback)\b/i))) ||
    (ofLayer.size + ofLibraries.size > 0 && mayHaveOpenTags(file));
}
