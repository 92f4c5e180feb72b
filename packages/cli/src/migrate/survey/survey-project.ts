import { childrenOf, elementNamedBy, isIcon, keyOf } from "@iconlayer/scan";
import { lastName, libraryReferences, parentOf, relativePath } from "@iconlayer/scan";
import { ServerBoundary, walk } from "@iconlayer/scan";
import type { Element, Node, Origin, Place, Reference, SourceFile } from "@iconlayer/scan";
import { startProgress } from "../../progress.js";
import type { OpenedProject } from "../../rewrite/open-project.js";
import { DrawnValues } from "./drawn-values.js";
import { addDependencies, addOtherFiles, addUnparsed } from "./other-files.js";
import { readProvider } from "./read-provider.js";
import { Stylesheets } from "./stylesheets.js";
import { LAYER_STYLES, placeName, type Survey } from "./survey.js";
import { TailwindVersions } from "../../rewrite/sizing/tailwind-version.js";

type PlaceOf<Kind> = Place & { origin: Extract<Origin, { kind: Kind }> };

/** The element that a reference, or its `.Provider`, is the tag of. */
const elementOf = (node: Node): Element | undefined =>
  elementNamedBy(keyOf(parentOf(node)) === "Provider" ? parentOf(node) : node);

function addLayerUse(survey: Survey, { file, node, origin }: PlaceOf<"layer">): void {
  const element = elementOf(node);
  if (origin.name === "IconProvider") {
    if (element) survey.providers.set(element, readProvider(survey.tracer, { file, element }));
    else survey.hiddenProviders.set("layer", placeName({ file, node }));
  } else if (origin.name.endsWith("Icon") && element && !origin.entry.endsWith("/static")) {
    survey.layerIcons.push({ file, element });
  }
}

/** A use of a library's export that is no icon. */
function addLibraryUse(survey: Survey, { file, node, origin }: PlaceOf<"library">): void {
  const { library } = origin.source;
  const element = elementOf(node);
  if (element && origin.imported === library.provider && library.markup?.provider) {
    survey.providers.set(element, readProvider(survey.tracer, { file, element }, library));
    return;
  }
  const here = placeName({ file, node });
  survey.hiddenReaders.set(library, `the library is used in another way at ${here}`);
  const parent = parentOf(node);
  const onlyReads =
    keyOf(parent) === "Consumer" ||
    (parent.type === "CallExpression" && /^use(Context)?$/.test(lastName(parent.callee)));
  const mayProvide = /^(?!use).*(Context|Provider)$/.test(origin.imported);
  if (mayProvide && !onlyReads) survey.hiddenProviders.set(library, here);
}

function addReference(survey: Survey, drawn: DrawnValues, file: SourceFile, use: Reference): void {
  const { node, origin, role } = use;
  if (role === "exported" || origin.kind === "system") return;
  if (origin.kind === "layer") return addLayerUse(survey, { file, node, origin });
  if (!isIcon(origin)) return addLibraryUse(survey, { file, node, origin });
  const icon = { file, node, origin };
  const element = elementNamedBy(node);
  if (!element) return drawn.addValue(icon);
  survey.icons.push({ file, element, name: origin.icon, icons: [icon], types: [], others: [] });
}

function addFile(survey: Survey, drawn: DrawnValues, file: SourceFile): void {
  survey.files.push(file);
  for (const use of libraryReferences(survey.tracer.origins, file))
    addReference(survey, drawn, file, use);
  walk(file.program, (node) => {
    if (node.type === "JSXElement" || node.type === "CallExpression") drawn.addElement(file, node);
    const text =
      node.type === "TemplateLiteral"
        ? node.quasis.map(({ value }) => value.raw).join("x")
        : node.type === "Literal" && node.value;
    if (text === LAYER_STYLES) survey.layerStyles ??= placeName({ file, node });
    else if (typeof text === "string") {
      survey.styles.addString({ path: file.path, line: () => file.locate(node.start).line }, text);
    }
  });
}

/** Reads the whole project around a folder, since a provider or a rule anywhere may reach into it. */
export function surveyProject({ dir, root, scan, tracer }: OpenedProject): Survey {
  const survey: Survey = {
    scan,
    tracer,
    boundary: new ServerBoundary(scan.project),
    files: [],
    failures: [],
    icons: [],
    layerIcons: [],
    providers: new Map(),
    looseEnds: [],
    hiddenReaders: new Map(),
    hiddenProviders: new Map(),
    styles: new Stylesheets(),
    tailwind: new TailwindVersions(scan.packages),
  };
  const drawn = new DrawnValues(survey);
  const failure = (path: string, line: number, cause: string): void => {
    survey.failures.push({ path, line, cause });
    const text = scan.project.file(path)?.text ?? "";
    addUnparsed(survey, text, `${relativePath(".", path)}, which does not parse`);
  };
  scan.run(
    { file: (file) => addFile(survey, drawn, file), failure },
    { keepTrees: true, progress: startProgress("Reading", scan.paths.length) },
  );
  drawn.settle();

  for (const provider of survey.providers.values()) {
    const [only, ...others] = childrenOf(provider.element);
    const inner = others.length === 0 && only?.type === "JSXElement" && survey.providers.get(only);
    provider.paired = !provider.inLayer && !!inner && inner.inLayer;
  }
  for (const folder of new Set([root, dir])) addOtherFiles(survey, folder);
  for (const folder of new Set([root, ...scan.packages.values()])) addDependencies(survey, folder);
  return survey;
}
