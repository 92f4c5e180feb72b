import {
  childrenOf,
  classifySpecifier,
  decodeSource,
  elementNamedBy,
  findFiles,
  findProject,
  foldersUp,
  isIcon,
  keyOf,
  LIBRARIES,
  libraryReferences,
  ServerBoundary,
  parentOf,
  readManifest,
  relativePath,
  SourceScan,
  walk,
  type Element,
  type IconOrigin,
  type LibraryId,
  type Node,
  type Place,
  type Reference,
  type SourceFile,
} from "@iconlayer/scan";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { startProgress } from "../progress.js";
import { readProvider, type Provider } from "./read-provider.js";
import { Stylesheets } from "./stylesheets.js";

export interface Site {
  file: SourceFile;
  element: Element;
}

export interface IconSite extends Site {
  origin: IconOrigin;
}

/** Everything in a project that bears on how its icons look. */
export interface Survey {
  scan: SourceScan;
  graph: ServerBoundary;
  files: SourceFile[];
  failures: { path: string; line: number; cause: string }[];
  icons: IconSite[];
  /** Uses of the layer that are there already. */
  layerIcons: Site[];
  providers: Map<Element, Provider>;
  /** Icons that are passed around as values, and rendered who knows where. */
  iconValues: (Place & { origin: IconOrigin })[];
  /** For a library whose context is read out of sight, by what. */
  hiddenReaders: Map<LibraryId, string>;
  /** For a library, or the layer, that may be provided out of sight, where. */
  hiddenProviders: Map<LibraryId | "layer", string>;
  styles: Stylesheets;
  /** Where the layer's own stylesheet is imported. */
  layerStyles?: string;
}

const LAYER_STYLES = "@iconlayer/react/styles.css";
const PROVIDER_NAME = /^(IconContext|LucideProvider)$/;

export const placeName = ({ file, node }: Place): string =>
  `${relativePath(".", file.path)}:${file.locate(node.start).line}`;

/** Whether a value is written inside the props of a layer's component, or a call of its function. */
function goesToLayer(scan: SourceScan, file: SourceFile, node: Node): boolean {
  const { origins } = scan;
  const parent = parentOf(node);
  if (parent.type === "JSXOpeningElement") return origins.of(file, parent.name)?.kind === "layer";
  if (parent.type === "CallExpression") return origins.of(file, parent.callee)?.kind === "layer";
  return (
    /^(JSX(Attribute|Expr)|Property|Object|Conditional|Logical|TS)/.test(parent.type) &&
    goesToLayer(scan, file, parent)
  );
}

function addReference(survey: Survey, file: SourceFile, { node, origin, role }: Reference): void {
  if (role === "exported" || origin.kind === "system") return;
  const here = (): string => placeName({ file, node });
  const isProviderMember = keyOf(parentOf(node)) === "Provider";
  const element = elementNamedBy(isProviderMember ? parentOf(node) : node);

  if (origin.kind === "layer") {
    if (origin.name === "IconProvider") {
      if (element) survey.providers.set(element, readProvider(file, element, "layer"));
      else survey.hiddenProviders.set("layer", here());
    } else if (origin.name.endsWith("Icon") && element && !origin.entry.endsWith("/static")) {
      survey.layerIcons.push({ file, element });
    }
    return;
  }
  const { id } = origin.source.library;
  if (isIcon(origin)) {
    if (element) survey.icons.push({ file, element, origin });
    else if (!goesToLayer(survey.scan, file, node)) {
      survey.iconValues.push({ file, node, origin });
      survey.hiddenReaders.set(id, `${origin.icon} is used as a value at ${here()}`);
    }
  } else if (
    element &&
    PROVIDER_NAME.test(origin.imported) &&
    (isProviderMember || !keyOf(parentOf(node)))
  ) {
    survey.providers.set(element, readProvider(file, element, id));
  } else {
    survey.hiddenReaders.set(id, `the library is used in another way at ${here()}`);
    const parent = parentOf(node);
    const onlyReads =
      keyOf(parent) === "Consumer" ||
      (parent.type === "CallExpression" &&
        /(^|\.)use(Context)?$/.test(file.text.slice(parent.callee.start, parent.callee.end)));
    if (PROVIDER_NAME.test(origin.imported) && !onlyReads) survey.hiddenProviders.set(id, here());
  }
}

/** A dependency that draws a library's icons itself reads that library's provider. */
function addDependencies({ hiddenReaders, scan }: Survey, folder: string): void {
  const { dependencies, devDependencies } = readManifest(folder) ?? {};
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    if (scan.packages.has(name) || name.startsWith("@iconlayer/") || classifySpecifier(name))
      continue;
    const home = foldersUp(folder)
      .map((each) => join(each, "node_modules", name))
      .find(readManifest);
    const manifest = home ? readManifest(home)! : {};
    for (const { id, package: library } of LIBRARIES) {
      if (library in { ...manifest.dependencies, ...manifest.peerDependencies }) {
        hiddenReaders.set(id, `the dependency ${name} draws ${library} icons`);
      }
    }
  }
}

/** With no tree to go by, the words in a file are the only sign of what it may hold. */
function addUnparsed(survey: Survey, text: string, where: string): void {
  for (const { id, package: name } of LIBRARIES.filter((each) => text.includes(each.package))) {
    survey.hiddenReaders.set(id, `${name} is named in ${where}`);
    if (/IconContext|LucideProvider/.test(text)) survey.hiddenProviders.set(id, where);
  }
  if (text.includes("<IconProvider")) survey.hiddenProviders.set("layer", where);
}

function addOtherFiles(survey: Survey, folder: string): void {
  for (const path of findFiles(folder, { match: /\.(css|scss|sass|less|pcss|html|mdx|astro)$/ })
    .files) {
    let text: string;
    try {
      ({ text } = decodeSource(readFileSync(path)));
    } catch {
      // A bundler cannot read it either.
      continue;
    }
    if (text.includes(LAYER_STYLES)) survey.layerStyles ??= relativePath(".", path);
    const isPage = /\.(html|mdx|astro)$/.test(path);
    if (isPage) addUnparsed(survey, text, relativePath(".", path));
    const sheets = isPage
      ? Array.from(text.matchAll(/<style\b[^>]*>([^]*?)<\/style/gi), ([, css]) => css!)
      : [text];
    for (const sheet of sheets) survey.styles.addSheet(path, sheet);
  }
}

/** Reads the whole project around a folder, since a provider or a rule anywhere may reach into it. */
export function surveyProject(dir: string): Survey {
  const root = findProject(dir);
  const scan = new SourceScan([dir, root]);
  const survey: Survey = {
    scan,
    graph: new ServerBoundary(scan),
    files: [],
    failures: [],
    icons: [],
    layerIcons: [],
    providers: new Map(),
    iconValues: [],
    hiddenReaders: new Map(),
    hiddenProviders: new Map(),
    styles: new Stylesheets(),
  };

  const addFile = (file: SourceFile): void => {
    survey.files.push(file);
    survey.graph.add(file);
    for (const reference of libraryReferences(scan, file)) addReference(survey, file, reference);
    walk(file.program, (node) => {
      const text =
        node.type === "TemplateLiteral"
          ? node.quasis.map(({ value }) => value.raw).join("x")
          : node.type === "Literal" && node.value;
      if (text === LAYER_STYLES) survey.layerStyles ??= placeName({ file, node });
      else if (typeof text === "string") survey.styles.addString(file.path, text);
    });
  };
  const addFailure = (path: string, line: number, cause: string): void => {
    survey.failures.push({ path, line, cause });
    const text = scan.project.file(path)?.text ?? "";
    addUnparsed(survey, text, `${relativePath(".", path)}, which does not parse`);
  };
  const progress = startProgress("Reading", scan.paths.length);
  scan.run({ file: addFile, failure: addFailure }, { keepTrees: true, progress });

  for (const provider of survey.providers.values()) {
    const [only, ...others] = childrenOf(provider.element);
    const inner = others.length === 0 && survey.providers.get(only as Element);
    provider.paired = !provider.inLayer && !!inner && inner.inLayer;
  }
  for (const folder of new Set([root, dir])) addOtherFiles(survey, folder);
  for (const folder of new Set([root, ...scan.packages.values()])) addDependencies(survey, folder);
  return survey;
}
