import { componentOf, isFunction, isLayerSpecifier, SOURCE_FILE } from "@iconlayer/scan";
import type { Origin, SourceFile, Tracer } from "@iconlayer/scan";
import { mayBeSilent } from "../controls/may-be-silent.js";
import { MAY_POINT_TO_NAMES } from "../system/read-system.js";
import { NAME_IN_DATA } from "./find-settings.js";
import { heldIcon } from "./held-icon.js";

const COMPONENT_TAG = /<(?<![\w$.]<)([A-Z_$][\w$]*|[a-z][\w$]*(?=\.))/g;
const DECLARES_NAMES = /\bimport\s[^"';]+|\b(?:function|class)\s+[\w$]+/g;

/** Whether a text may have a tag that is a variable, such as `<Glyph />` for a prop. */
function mayHaveOpenTags({ text }: SourceFile): boolean {
  const tags = Array.from(text.matchAll(COMPONENT_TAG), ([, name]) => name!);
  const declared = new Set(
    tags.length > 0
      ? text
          .match(DECLARES_NAMES)
          ?.join(" ")
          .split(/[^\w$]+/)
      : [],
  );
  return tags.some((name) => !declared.has(name)) || /createElement|return</.test(text);
}

/** Whether an export is an icon, holds one, or is a component that may render nothing else. */
function handsOnIcon(tracer: Tracer, exported: Origin | undefined): boolean {
  const origin = componentOf(tracer.origins, exported);
  if (origin?.kind !== "value") return !!origin && origin.kind !== "package";
  return isFunction(origin.node) ? mayBeSilent(origin.node) : !!heldIcon(tracer, origin);
}

function mayHandOnIcons(tracer: Tracer, file: SourceFile): boolean {
  const { named, stars } = file.exports;
  const handsOn = (name: string): boolean =>
    handsOnIcon(tracer, tracer.origins.ofExport(file, name));
  try {
    return stars.length > 0 || [...named.keys()].some(handsOn);
  } catch (error) {
    // An export's way is longer than the stack is deep.
    if (error instanceof RangeError) return true;
    throw error;
  }
}

/** Each may hold for too many files, never for too few. */
export interface FileChoice {
  /** Whether icons or the layer can reach a file through its imports. */
  concernsIcons(file: SourceFile): boolean;
  /** Whether a rule may find something in a file. */
  matters(file: SourceFile): boolean;
}

/** Sorts a project's files by their text and their links, so that most need no tree. */
export function filesThatMatter(tracer: Tracer): FileChoice {
  const { project } = tracer;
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
    if (mayHandOnIcons(tracer, file)) addImporters(ofLibraries, file);
  }

  const concernsIcons = (file: SourceFile): boolean => ofLayer.has(file) || ofLibraries.has(file);
  const matters = (file: SourceFile): boolean =>
    concernsIcons(file) ||
    (ofLayer.size > 0 && (file.mentions(NAME_IN_DATA) || file.mentions(MAY_POINT_TO_NAMES))) ||
    (ofLayer.size + ofLibraries.size > 0 && mayHaveOpenTags(file));
  return { concernsIcons, matters };
}
