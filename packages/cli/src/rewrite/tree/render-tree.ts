import { dirname } from "node:path";
import { ANY_KEY, branchesOf, childrenOf, componentOf, elementNamedBy } from "@iconlayer/scan";
import { foldersUp, hostTag, isFunction, isNothing, keyOf, lastName } from "@iconlayer/scan";
import { parentOf, readManifest, unitOf, unwrap, walk } from "@iconlayer/scan";
import type { Element, FunctionNode, Node, Origin, Place, SourceFile } from "@iconlayer/scan";
import type { Tracer } from "@iconlayer/scan";
import { follow, Placements, ROOT, type Placement, type StatesOf } from "./placements.js";
import { propUses } from "../prop-uses.js";
import { Routes, stepInside, type Step } from "./routes.js";
import { tagKind } from "./tag-kind.js";
import { isFileWide, isOnlyNaming, isUnitFunction } from "../units.js";

/** Dependencies that show content of their own choosing beside their children. */
const HOSTS_CONTENT = /(Provider|Router|Routes|App)$/;

/** Text, or elements that are written in place. */
function isInPlainSight(node: Node): boolean {
  if (node.type !== "CallExpression") {
    return /^(JSX|Literal|Template|Binary|Unary)/.test(node.type) || isNothing(node);
  }
  return (
    /^(map|flatMap)$/.test(lastName(node.callee)) &&
    node.arguments.some((each) => isFunction(each) && each.body?.type === "JSXElement")
  );
}

/**
 * Which providers may be above each element. What JSX shows is followed exactly, through
 * components and their props. An element that takes any other way (a page, a route table, a
 * variable, a toast) may turn up wherever its app renders something that it was handed.
 */
export class RenderTree<Provider extends object> {
  readonly #routes: Routes<Provider>;
  readonly #placements = new Placements<Provider>();
  readonly #apps = new Map<string, string>();
  readonly #appsWithRoot = new Set<string>();
  readonly #referenced = new Set<Node>();
  /** Units that something other than a tag calls, with props that cannot be seen. */
  readonly #calledBlindly = new Set<Node>();
  readonly #propUses = new Map<Node, SourceFile>();

  constructor(
    private readonly tracer: Tracer,
    files: readonly SourceFile[],
    private readonly providers: ReadonlyMap<Element, Provider>,
    /** Elements that only draw an icon, whatever their tag looks like. */
    private readonly icons: ReadonlySet<Node>,
  ) {
    this.#routes = new Routes(tracer.origins, providers);
    if (providers.size === 0) return;
    for (const file of files) this.#addFile(file);
    for (const file of files) {
      const unused = file.program.body.filter((unit) => !this.#referenced.has(unit));
      for (const node of unused) this.#openUp({ file, node });
    }
    for (const [node, file] of this.#propUses) {
      const unit = unitOf(node);
      const leaves = this.#routes.to(file, node)?.start !== unit;
      if (leaves || this.#calledBlindly.has(unit)) this.#addOpening(file, node);
    }
    this.#joinApps();
  }

  /** Carries a state down from the roots, through `enter` at each provider. */
  trace(initial: string, enter: (state: string, provider: Provider) => string): StatesOf {
    const reached = this.#placements.spread(initial, enter);
    return (file, node) => {
      const place = this.providers.size > 0 && this.#locate(file, node);
      if (!place) return [initial];
      // What nothing is seen to render is taken to be under no provider but those around it.
      return follow(place.steps, [...(reached.get(place.from) ?? [initial])], enter);
    };
  }

  /** A package with no root of its own is mounted by a framework, or is part of any app. */
  #joinApps(): void {
    const apps = new Set(this.#apps.values());
    for (const from of apps) {
      if (!this.#appsWithRoot.has(from)) this.#placements.link(ROOT, from);
      for (const to of apps) {
        const apart = from !== to && this.#appsWithRoot.has(from) && this.#appsWithRoot.has(to);
        if (!apart) this.#placements.link(`opening ${from}`, to);
      }
    }
  }

  #appOf({ path }: SourceFile): string {
    const folder = dirname(path);
    if (!this.#apps.has(folder)) {
      this.#apps.set(folder, foldersUp(folder).find(readManifest) ?? "/");
    }
    return this.#apps.get(folder)!;
  }

  #locate(file: SourceFile, node: Node): Placement<Provider> | undefined {
    const route = this.#routes.to(file, node);
    if (!route) return undefined;
    const { start, steps } = route;
    if (start !== "root") return { from: start === "anywhere" ? this.#appOf(file) : start, steps };
    this.#appsWithRoot.add(this.#appOf(file));
    return { from: ROOT, steps };
  }

  /** A place that renders whatever it is handed. */
  #addOpening(file: SourceFile, node: Node, ...inside: Step<Provider>[]): void {
    const place = this.#locate(file, node);
    const opening = `opening ${this.#appOf(file)}`;
    if (place) this.#placements.link(place.from, opening, [...place.steps, ...inside]);
  }

  #openUp({ file, node }: Place): void {
    this.#placements.link(this.#appOf(file), unitOf(node));
    this.#calledBlindly.add(unitOf(node));
  }

  #makeRoot({ file, node }: Place): void {
    this.#appsWithRoot.add(this.#appOf(file));
    this.#placements.link(ROOT, unitOf(node));
    this.#referenced.add(unitOf(node));
    this.#calledBlindly.add(unitOf(node));
  }

  #exported(file: SourceFile, name: string): Place | undefined {
    const { origins } = this.tracer;
    const target = componentOf(origins, origins.ofExport(file, name));
    return target?.kind === "value" ? target : undefined;
  }

  #openUpModule(origin: Origin | undefined): void {
    if (origin?.kind !== "module") return;
    for (const name of origin.file.exports.named.keys()) {
      const target = this.#exported(origin.file, name);
      if (target) this.#openUp(target);
    }
  }

  #addFile(file: SourceFile): void {
    this.#appOf(file);
    for (const { specifier } of file.loads) {
      if (specifier) this.#openUpModule(this.tracer.origins.ofImport(file, specifier, "*"));
    }
    const app = /[\\/]pages[\\/]_app\.\w+$/.test(file.path) && this.#exported(file, "default");
    if (app) this.#makeRoot(app);
    walk(file.program, (node) => {
      if (node.type === "Identifier" || node.type === "JSXIdentifier") {
        this.#addReference(file, node);
      } else if (isFunction(node) && isUnitFunction(node)) this.#addComponent(file, node);
      else if (node.type === "ReturnStatement" && node.argument) {
        this.#addContent(file, node.argument);
      } else if (node.type === "JSXElement" || node.type === "JSXFragment") {
        for (const child of childrenOf(node)) this.#addContent(file, child);
        if (node.type === "JSXElement" && !this.icons.has(node)) this.#addElement(file, node);
      }
    });
  }

  #addComponent(file: SourceFile, node: FunctionNode): void {
    for (const use of propUses(this.tracer.project, { file, node }, ANY_KEY)) {
      if (use.node) this.#propUses.set(unwrap(use.node), use.file);
    }
    if (node.body && node.body.type !== "BlockStatement") this.#addContent(file, node.body);
  }

  #addElement(file: SourceFile, element: Element): void {
    const { name } = element.openingElement;
    if (hostTag(element) === "html") this.#makeRoot({ file, node: element });
    const { kind } = tagKind(this.tracer.origins, file, element);
    const showsMore = childrenOf(element).length === 0 || HOSTS_CONTENT.test(lastName(name));
    const inside = stepInside(this.providers.get(element));
    if (inside && showsMore) this.#addOpening(file, element, inside);
    if (kind === "dependency" ? showsMore : kind === "unknown" && !this.#isProp(file, name, name)) {
      this.#addOpening(file, element);
    }
  }

  #addContent(file: SourceFile, content: Node): void {
    for (const node of branchesOf(content)) {
      if (!isInPlainSight(node) && !this.#isProp(file, content, node)) this.#addOpening(file, node);
    }
  }

  /** Whether a branch of some content is nothing but a prop, which is followed from its caller. */
  #isProp(file: SourceFile, content: Node, branch: Node): boolean {
    if (!this.#propUses.has(unwrap(content))) return false;
    return this.tracer.ownValues
      .of(file, branch)
      .every(
        (value) =>
          !("node" in value) || (value.kind === "hidden" && isFunction(parentOf(value.node))),
      );
  }

  #addReference(file: SourceFile, identifier: Node): void {
    const binding = file.bindingOf(identifier);
    if (!binding || binding.node === identifier || binding.typeReferences.includes(identifier)) {
      return;
    }
    const { origins } = this.tracer;
    let node = identifier;
    while (origins.of(file, node)?.kind === "module" && isOwnerOfMember(node))
      node = parentOf(node);
    const origin = origins.of(file, node);
    this.#openUpModule(origin);
    const target = componentOf(origins, origin);
    if (target?.kind !== "value" || isOnlyNaming(node)) return;
    const unit = unitOf(target.node);
    const isLocal = unit === unitOf(node) && !isFileWide(binding.node);
    const place = !isLocal && this.#locate(file, node);
    if (!place) return;
    this.#placements.link(place.from, unit, place.steps);
    this.#referenced.add(unit);
    if (!elementNamedBy(node)) this.#calledBlindly.add(unit);
  }
}

const isOwnerOfMember = (node: Node): boolean =>
  "object" in parentOf(node) && keyOf(parentOf(node)) !== undefined;
