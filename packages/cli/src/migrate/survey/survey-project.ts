import { parseFailure } from "@iconlayer/eslint-plugin/internal";
import { childrenOf, elementNamedBy, hostTag, isIcon } from "@iconlayer/scan";
import { libraryReferences, parentOf, relativePath } from "@iconlayer/scan";
import { ServerBoundary, walk } from "@iconlayer/scan";
import type { Element, Origin, Place, Reference, SourceFile } from "@iconlayer/scan";
import { startProgress } from "../../progress.js";
import { atFile } from "../../report-error.js";
import type { OpenedProject } from "../../rewrite/open-project.js";
import { positionOf } from "../../rewrite/position-of.js";
import { TailwindVersions } from "../../rewrite/sizing/tailwind-version.js";
import { providerElement } from "../../rewrite/provider-settings.js";
import { DrawnValues } from "./drawn-values.js";
import { installedOrigins } from "./installed-origins.js";
import { addInstalledProviders } from "./installed-providers.js";
import { addDependencies, addOtherFiles, addUnparsed } from "./other-files.js";
import { onlyReadsContext, readProvider } from "./read-provider.js";
import { Stylesheets, textOf } from "./stylesheets.js";
import { isTest, LAYER_STYLES, placeName, type Survey } from "./survey.js";

type PlaceOf<Kind> = Place & { origin: Extract<Origin, { kind: Kind }> };

function addLayerUse(survey: Survey, { file, node, origin }: PlaceOf<"layer">): void {
  const element = providerElement(node);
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
  const element = providerElement(node);
  if (element && origin.imported === library.provider && library.markup?.provider) {
    survey.providers.set(element, readProvider(survey.tracer, { file, element }, library));
    return;
  }
  const here = placeName({ file, node });
  survey.hiddenReaders.set(library, `the library is used in another way at ${here}`);
  const mayProvide = /^(?!use).*(Context|Provider)$/.test(origin.imported);
  if (mayProvide && !onlyReadsContext(node)) survey.hiddenProviders.set(library, here);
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

function isRoot(file: SourceFile, element: Element): boolean {
  if (isTest(file.path)) return false;
  if (hostTag(element) === "html") return true;
  if (/[\\/]pages[\\/]_app\.\w+$/.test(file.path)) return !/^JSX/.test(parentOf(element).type);
  return parentOf(element).type === "CallExpression" && positionOf(file, element).start === "root";
}

function addFile(survey: Survey, drawn: DrawnValues, file: SourceFile): void {
  survey.files.push(file);
  for (const use of libraryReferences(survey.tracer.origins, file)) {
    addReference(survey, drawn, file, use);
  }
  walk(file.program, (node) => {
    if (node.type === "JSXElement" || node.type === "CallExpression") drawn.addElement(file, node);
    if (node.type === "JSXElement" && isRoot(file, node)) survey.roots.push({ file, node });
    const text = textOf(node, "x");
    if (text === LAYER_STYLES) survey.layerStyles ??= placeName({ file, node });
    else if (text) {
      const line = (): number => file.locate(node.start).line;
      survey.styles.addString({ path: file.path, line, string: { file, node } }, text);
    }
  });
}

function addPath(survey: Survey, drawn: DrawnValues, path: string): void {
  const { project } = survey;
  const file = project.file(path);
  // Building the tree may show that it nests too deeply.
  const failure = file?.program
    ? parseFailure(file)
    : { line: 1, cause: `it cannot be read (${project.unreadable.get(path)})` };
  if (!failure) return addFile(survey, drawn, file!);
  survey.failures.push({ path, ...failure });
  addUnparsed(survey, file?.text ?? "", `${relativePath(".", path)}, which does not parse`);
}

/** Reads the whole project around a folder, since a provider or a rule anywhere may reach into it. */
export function surveyProject({ dir, root, project, tracer }: OpenedProject): Survey {
  const survey: Survey = {
    project,
    tracer,
    installedOrigins: installedOrigins(project),
    boundary: new ServerBoundary(project),
    files: [],
    pages: [],
    roots: [],
    failures: [],
    icons: [],
    layerIcons: [],
    providers: new Map(),
    looseEnds: [],
    compared: new Map(),
    hiddenReaders: new Map(),
    hiddenProviders: new Map(),
    styles: new Stylesheets(),
    tailwind: new TailwindVersions(project.packages),
  };
  const drawn = new DrawnValues(survey);
  const { paths } = project;
  const progress = startProgress("Reading", paths.length);
  for (const path of paths) {
    atFile(path, () => addPath(survey, drawn, path));
    progress.tick();
  }
  progress.done();
  drawn.settle();

  for (const provider of survey.providers.values()) {
    const [only, ...others] = childrenOf(provider.element);
    const inner = others.length === 0 && only?.type === "JSXElement" && survey.providers.get(only);
    provider.paired = !provider.inLayer && !!inner && inner.inLayer;
  }
  if (survey.icons.length > 0) addInstalledProviders(survey);
  for (const folder of new Set([root, dir])) addOtherFiles(survey, folder);
  for (const folder of new Set([root, ...project.packages.values()]))
    addDependencies(survey, folder);
  return survey;
}
