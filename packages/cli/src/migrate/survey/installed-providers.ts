import { classifySpecifier, elementMadeBy, elementNamedBy, isDependency } from "@iconlayer/scan";
import { foldersUp, isInside, keyOf, parentOf, readManifest, wrapped } from "@iconlayer/scan";
import type { Binding, Library, Node, Origin, Place, Project, SourceFile } from "@iconlayer/scan";
import { dirname } from "node:path";
import { ReachedCode } from "./reached-code.js";
import { installedProvider, onlyReadsContext } from "./read-provider.js";
import { placeName, type Survey } from "./survey.js";

type Provided = Library | "layer";

/** The names of the settings that some code gives each kind of provider. None if they are computed. */
type Provisions = Map<Provided, string[] | undefined>;

/** The providers that a file's text may use. */
function providersIn(file: SourceFile): Provided[] {
  return [...file.specifiers].flatMap((specifier): Provided[] => {
    if (specifier.startsWith("@iconlayer/react"))
      return file.mentions("IconProvider") ? ["layer"] : [];
    const library = classifySpecifier(specifier)?.library;
    return library?.provider && file.mentions(library.provider) ? [library] : [];
  });
}

/** The folder of the package that holds a file which is not the project's: installed, or linked. */
function packageOf(project: Project, path: string | undefined): string | undefined {
  if (!path || isDependency(path)) return path && project.installed.at(path)?.folder;
  return isInside(project.options.root, path)
    ? undefined
    : foldersUp(dirname(path)).find(readManifest);
}

/** By the folder of such a package, the providers in it or in the packages that it needs. */
function providingPackages(project: Project): Map<string, Set<Provided>> {
  const needs = new Map<string, object>();
  const queue: [folder: string, provided: Provided][] = [];
  for (const file of [...project.links.otherFiles, ...project.links.files.values()]) {
    const folder = packageOf(project, file.path);
    if (!folder) continue;
    for (const provided of providersIn(file)) queue.push([folder, provided]);
    if (needs.has(folder)) continue;
    const { dependencies, peerDependencies } = readManifest(folder) ?? {};
    needs.set(folder, { ...dependencies, ...peerDependencies });
  }
  const found = new Map<string, Set<Provided>>();
  for (const [folder, provided] of queue) {
    if (found.get(folder)?.has(provided)) continue;
    found.set(folder, new Set(found.get(folder)).add(provided));
    const { name = "" } = readManifest(folder) ?? {};
    for (const [user, needed] of needs) if (name in needed) queue.push([user, provided]);
  }
  return found;
}

function providedBy(origin: Origin | undefined): Provided | undefined {
  if (origin?.kind === "layer") return origin.name === "IconProvider" ? "layer" : undefined;
  if (origin?.kind !== "library") return undefined;
  const { library } = origin.source;
  return origin.imported === library.provider ? library : undefined;
}

/** The providers in all the code that an installed component or function names. */
function provisionsOf({ installedOrigins: origins }: Survey, code: Place): Provisions {
  const provisions: Provisions = new Map();
  const visit = ({ file, node }: Place): void => {
    const isName = "object" in node || !!file.bindingOf(node)?.references.includes(node);
    const provided = isName && providedBy(origins.of(file, node));
    if (!provided || onlyReadsContext(node)) return;
    const holder = parentOf(wrapped(keyOf(parentOf(node)) === "Provider" ? parentOf(node) : node));
    if (holder.type === "JSXClosingElement") return;
    const keys = elementMadeBy(origins, file, holder)?.props.map(({ key }) => key);
    const earlier = provisions.has(provided) ? provisions.get(provided) : [];
    const isSpelledOut = earlier && keys?.every((key) => typeof key === "string");
    provisions.set(provided, isSpelledOut ? [...earlier, ...(keys as string[])] : undefined);
  };
  new ReachedCode<true>(origins, undefined, visit).add(code, true);
  return provisions;
}

/** `UI.Shell` for `UI`. */
const withMembers = (node: Node): Node =>
  "object" in parentOf(node) && keyOf(parentOf(node)) ? withMembers(parentOf(node)) : node;

class InstalledProviders {
  readonly #packages: Map<string, Set<Provided>>;
  readonly #known = new Map<Node, Provisions>();

  constructor(private readonly survey: Survey) {
    this.#packages = providingPackages(survey.project);
  }

  addFile(file: SourceFile): void {
    if (this.#packages.size === 0) return;
    for (const binding of file.imports) this.#addImport(file, binding);
    // What is handed on under a name is met again where it is imported, unless a framework does that.
    const { node } = file.exports.named.get("default") ?? {};
    if (node?.type === "ExportSpecifier") this.#addUse({ file, node }, node);
  }

  #addImport(file: SourceFile, { references }: Binding): void {
    for (const reference of references) {
      const node = withMembers(reference);
      if (!/^(JSXClosing|ExportSpecifier)/.test(parentOf(node).type)) {
        this.#addUse({ file, node }, reference);
      }
    }
  }

  #addUse(use: Place, root: Node): void {
    const { providers, hiddenProviders } = this.survey;
    const element = elementNamedBy(use.node);
    for (const [provided, keys] of this.#provisionsAt(use, root)) {
      if (element && !providers.has(element)) {
        const library = provided === "layer" ? undefined : provided;
        providers.set(element, installedProvider({ file: use.file, element }, library, keys));
      } else hiddenProviders.set(provided, placeName(use));
    }
  }

  #provisionsAt({ file, node }: Place, root: Node): Provisions {
    const { project, installedOrigins, tracer } = this.survey;
    const owner = (path: string | undefined): Set<Provided> | undefined =>
      this.#packages.get(packageOf(project, path) ?? "");
    const named = installedOrigins.of(file, node);
    const origin =
      named?.kind === "value" && named.node === node ? installedOrigins.of(file, root) : named;
    if (origin?.kind === "value") {
      if (!owner(origin.file.path)) return new Map();
      if (!this.#known.has(origin.node))
        this.#known.set(origin.node, provisionsOf(this.survey, origin));
      return this.#known.get(origin.node)!;
    }
    // The exports of CommonJS cannot be told apart, so each of its components may have the provider.
    const imported = tracer.origins.of(file, node);
    const isTag = imported?.kind === "package" && !!elementNamedBy(node);
    const all = isTag ? owner(project.resolve(imported.specifier, file.path)) : undefined;
    return new Map([...(all ?? [])].map((provided) => [provided, undefined]));
  }
}

/** Finds the installed components that put a provider around what they are given. */
export function addInstalledProviders(survey: Survey): void {
  const found = new InstalledProviders(survey);
  for (const file of survey.files) found.addFile(file);
}
