import {
  branchesOf,
  childrenOf,
  elementNamedBy,
  foldersUp,
  hostTag,
  isNothing,
  keyOf,
  parentOf,
  readManifest,
  walk,
  type Element,
  type Node,
  type Origin,
  type Place,
  type SourceFile,
  type SourceScan,
} from "@iconlayer/scan";
import { dirname } from "node:path";
import type { Provider } from "../read-provider.js";
import { componentOf, isOnlyNaming, isUnitFunction, propUses } from "./components.js";
import { isFunction, isTopLevel, lastName, unitOf } from "./position-of.js";
import { Routes, type Step } from "./routes.js";

/** A top-level statement, React's root, or a package's folder for "anywhere in this app". */
type Point = Node | string;
const ROOT = "";

/** Dependencies that show content of their own choosing beside their children. */
const HOSTS_CONTENT = /(Provider|Router|Routes|App)$/;

/**
 * Which providers may be above each element. What JSX shows is followed exactly, through
 * components and their props. An element that takes any other way (a page, a route table, a
 * variable, a toast) may turn up wherever its app renders something that it was handed.
 */
export class RenderTree {
  readonly #routes: Routes;
  readonly #flows = new Map<Point, { steps: Step[]; to: Point }[]>();
  readonly #apps = new Map<string, string>();
  readonly #appsWithRoot = new Set<string>();
  readonly #units = new Map<Node, SourceFile>();
  readonly #referenced = new Set<Node>();
  /** Units that something other than a tag calls, with props that cannot be seen. */
  readonly #calledBlindly = new Set<Node>();
  readonly #propUses = new Map<Node, Place>();

  constructor(
    readonly scan: SourceScan,
    files: readonly SourceFile[],
    readonly providers: ReadonlyMap<Element, Provider>,
  ) {
    this.#routes = new Routes(scan, providers);
    if (providers.size === 0) return;
    for (const file of files) this.#addFile(file);
    for (const [unit, file] of this.#units) {
      if (!this.#referenced.has(unit)) this.#openUp({ file, node: unit });
    }
    for (const [node, { file }] of this.#propUses) {
      const unit = unitOf(node);
      const leaves = this.#routes.to(file, node)?.start !== unit;
      if (leaves || this.#calledBlindly.has(unit)) this.#addOpening(file, node);
    }
    // A package with no root of its own is mounted by a framework, or is part of any app.
    const apps = new Set(this.#apps.values());
    for (const from of apps) {
      if (!this.#appsWithRoot.has(from)) this.#link(ROOT, [], from);
      for (const to of apps) {
        const apart = from !== to && this.#appsWithRoot.has(from) && this.#appsWithRoot.has(to);
        if (!apart) this.#link(`opening ${from}`, [], to);
      }
    }
  }

  #appOf({ path }: SourceFile): string {
    const folder = dirname(path);
    if (!this.#apps.has(folder))
      this.#apps.set(folder, foldersUp(folder).find(readManifest) ?? "/");
    return this.#apps.get(folder)!;
  }

  #link(from: Point, steps: Step[], to: Point): void {
    if (!this.#flows.has(from)) this.#flows.set(from, []);
    this.#flows.get(from)!.push({ steps, to });
  }

  #locate(file: SourceFile, node: Node): { from: Point; steps: Step[] } | undefined {
    const route = this.#routes.to(file, node);
    if (!route) return undefined;
    const { start, steps } = route;
    if (start === "root") this.#appsWithRoot.add(this.#appOf(file));
    return {
      from: start === "root" ? ROOT : start === "anywhere" ? this.#appOf(file) : start,
      steps,
    };
  }

  /** A place that renders whatever it is handed. */
  #addOpening(file: SourceFile, node: Node): void {
    const place = this.#locate(file, node);
    if (place) this.#link(place.from, place.steps, `opening ${this.#appOf(file)}`);
  }

  #openUp({ file, node }: Place): void {
    this.#link(this.#appOf(file), [], unitOf(node));
    this.#calledBlindly.add(unitOf(node));
  }

  #makeRoot({ file, node }: Place): void {
    this.#appsWithRoot.add(this.#appOf(file));
    this.#link(ROOT, [], unitOf(node));
    this.#referenced.add(unitOf(node));
    this.#calledBlindly.add(unitOf(node));
  }

  #openUpModule(origin: Origin | undefined): void {
    if (origin?.kind !== "module") return;
    for (const name of origin.file.exports.named.keys()) {
      const target = componentOf(this.scan, this.scan.values.ofExport(origin.file, name));
      if (target?.kind === "value") this.#openUp(target);
    }
  }

  #addFile(file: SourceFile): void {
    const { values } = this.scan;
    this.#appOf(file);
    for (const unit of file.program.body) this.#units.set(unit, file);
    for (const { specifier } of file.loads) {
      if (specifier) this.#openUpModule(values.ofImport(file, specifier, "*"));
    }
    if (/[\\/]pages[\\/]_app\.\w+$/.test(file.path)) {
      const app = componentOf(this.scan, values.ofExport(file, "default"));
      if (app?.kind === "value") this.#makeRoot(app);
    }
    walk(file.program, (node) => {
      if (node.type === "Identifier" || node.type === "JSXIdentifier")
        this.#addReference(file, node);
      else if (isFunction(node) && isUnitFunction(node)) {
        for (const use of propUses({ file, node })) this.#propUses.set(use.node, { file, node });
        const { body } = node as { body: Node | null };
        if (body && body.type !== "BlockStatement") this.#addContent(file, body);
      } else if (node.type === "ReturnStatement" && node.argument) {
        this.#addContent(file, node.argument);
      } else if (node.type === "JSXElement" || node.type === "JSXFragment") {
        for (const child of childrenOf(node)) this.#addContent(file, child);
        if (node.type === "JSXElement") this.#addElement(file, node);
      }
    });
  }

  #addElement(file: SourceFile, element: Element): void {
    const { name } = element.openingElement;
    if (hostTag(element) === "html") this.#makeRoot({ file, node: element });
    const { kind } = this.#routes.kindOf(file, element);
    const showsMore = childrenOf(element).length === 0 || HOSTS_CONTENT.test(lastName(name));
    if (kind === "dependency" ? showsMore : kind === "unknown" && !this.#propUses.has(name)) {
      this.#addOpening(file, element);
    }
  }

  #addContent(file: SourceFile, content: Node): void {
    for (const node of branchesOf(content)) {
      const isText = /^(JSX|Literal|Template|Binary|Unary)/.test(node.type) || isNothing(node);
      const isMapped =
        node.type === "CallExpression" &&
        /^(map|flatMap)$/.test(lastName(node.callee)) &&
        node.arguments.some(
          (each) => each.type === "ArrowFunctionExpression" && each.body.type === "JSXElement",
        );
      if (!isText && !isMapped && !this.#propUses.has(node)) this.#addOpening(file, node);
    }
  }

  #addReference(file: SourceFile, identifier: Node): void {
    const binding = file.bindingOf(identifier);
    if (!binding || binding.node === identifier || binding.typeReferences.includes(identifier))
      return;
    let node = identifier;
    let origin = this.scan.values.of(file, node);
    while (origin?.kind === "module" && "object" in parentOf(node) && keyOf(parentOf(node))) {
      origin = this.scan.values.of(file, (node = parentOf(node)));
    }
    this.#openUpModule(origin);
    const target = componentOf(this.scan, origin);
    if (target?.kind !== "value" || isOnlyNaming(node)) return;
    const unit = unitOf(target.node);
    // A parameter or a local variable.
    const declarer = parentOf(binding.node);
    const isGlobal =
      declarer.type === "VariableDeclarator"
        ? isTopLevel(declarer)
        : (declarer as { id?: Node }).id === binding.node && !/Block/.test(parentOf(declarer).type);
    if (unit === unitOf(node) && !isGlobal) return;
    const place = this.#locate(file, node);
    if (!place) return;
    this.#link(place.from, place.steps, unit);
    this.#referenced.add(unit);
    if (!elementNamedBy(node)) this.#calledBlindly.add(unit);
  }

  /**
   * Carries a state down from the roots, through `enter` at each provider, and returns a function
   * that gives every state in which an element may find itself.
   */
  trace(
    initial: string,
    enter: (state: string, provider: Provider) => string,
  ): (file: SourceFile, element: Element) => string[] {
    const follow = (steps: readonly Step[], states: string[]): string[] =>
      steps.reduce(
        (current, step) => [
          ...new Set(
            Array.isArray(step)
              ? step.flatMap((way) => follow(way, current))
              : current.map((state) => enter(state, step)),
          ),
        ],
        states,
      );
    const reached = new Map<Point, Set<string>>();
    const queue: [Point, string][] = [];
    const reach = (point: Point, state: string): void => {
      const states = reached.get(point) ?? new Set();
      if (!states.has(state)) queue.push([point, state]);
      reached.set(point, states.add(state));
    };
    reach(ROOT, initial);
    for (const [point, state] of queue) {
      for (const { steps, to } of this.#flows.get(point) ?? []) {
        for (const next of follow(steps, [state])) reach(to, next);
      }
    }
    return (file, element) => {
      const place = this.providers.size > 0 && this.#locate(file, element);
      // What nothing is seen to render is taken to be under no provider but those around it.
      return place ? follow(place.steps, [...(reached.get(place.from) ?? [initial])]) : [initial];
    };
  }
}
