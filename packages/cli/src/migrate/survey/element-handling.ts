import {
  ANY_INDEX,
  componentOf,
  elementGiven,
  elementMadeBy,
  entriesGivenBy,
} from "@iconlayer/scan";
import {
  findUses,
  hostTag,
  isDependency,
  isFunction,
  keyOf,
  parentOf,
  walk,
} from "@iconlayer/scan";
import { functionOf, wrapped } from "@iconlayer/scan";
import type { Node, Origins, Path, Place, SourceFile, Syntax, Tracer } from "@iconlayer/scan";

/** Something that code does with an element after it was made. */
export type Handling = Place &
  (
    | { kind: "type" }
    | { kind: "read"; prop: string }
    /** With no `prop`, the clone's props cannot all be seen. `node` is the prop's value. */
    | { kind: "clone"; prop?: string }
  );

/** An object that is spread into itself would go round for ever. */
const MOST_SPREADS = 5;

const keysOf = (pattern: { properties: Node[] }): string[] =>
  pattern.properties.map((part) => keyOf(part) ?? "icon");

/** Which of an element's props are read from `child.props`. All of them include the new `icon`. */
function propsReadFrom(props: Node): string[] {
  const parent = parentOf(wrapped(props));
  if (parent.type === "MemberExpression") return [keyOf(parent) ?? "icon"];
  if (parent.type === "VariableDeclarator" && parent.id.type === "ObjectPattern") {
    return keysOf(parent.id);
  }
  // Laid over the element itself again, as in `cloneElement(child, { ...child.props })`.
  return parent.type === "SpreadElement" ? [] : ["icon"];
}

/** Follows elements into the components that are given them, installed ones too. */
export class ElementHandling {
  readonly #known = new Map<Node, Map<string, Handling[]>>();

  constructor(
    private readonly tracer: Tracer,
    private readonly origins: Origins,
  ) {}

  /** What is done with the element that an expression or a pattern holds at `path`. */
  of(holder: Place, path: Path = []): Handling[] {
    const known = this.#known.get(holder.node) ?? new Map<string, Handling[]>();
    const key = JSON.stringify(path);
    if (!known.has(key)) {
      // The first entry ends a cycle.
      this.#known.set(holder.node, known.set(key, []));
      const uses = isDependency(holder.file.path)
        ? findUses(this.tracer.project, holder, path)
        : this.tracer.usesOf(holder, path);
      const found = uses.flatMap(({ file, node, path }) =>
        node ? this.#at({ file, node }, path) : [],
      );
      known.set(key, [...new Set(found)]);
    }
    return known.get(key)!;
  }

  #at(use: Place, path: Path): Handling[] {
    const { file } = use;
    const node = wrapped(use.node);
    const parent = parentOf(node);
    if (parent.type === "JSXElement") {
      return hostTag(parent) ? [] : this.#asChild({ file, node: parent.openingElement.name }, path);
    }
    const given = elementGiven(this.origins, use);
    if (given) return this.#asProp({ file, node: given.element.tag }, [...given.at, ...path]);
    if (parent.type === "CallExpression") return this.#asArgument({ file, node }, parent, path);
    if (path.length > 0) return this.#inList({ file, node: parent }, path);
    if (node.type === "ObjectPattern") {
      const looksInside =
        !isDependency(file.path) && keysOf(node).some((key) => /^(type|props)$/.test(key));
      return looksInside ? [{ ...use, kind: "type" }] : [];
    }
    return parent.type.endsWith("MemberExpression") ? this.#member({ file, node: parent }) : [];
  }

  /** As in `children.filter(isValidElement)`, whose callback is not written in place. */
  #inList({ file, node }: Place, path: Path): Handling[] {
    const call = node.type === "MemberExpression" ? parentOf(node) : undefined;
    if (call?.type !== "CallExpression" || typeof path[0] !== "number") return [];
    const inside = path.slice(1);
    const keepsItems = /^(filter|flat|concat|sort|reverse)$/.test(keyOf(node) ?? "");
    return [
      ...this.#asFirstParameter(file, call.arguments[0], inside),
      ...(keepsItems ? this.of({ file, node: call }, [ANY_INDEX, ...inside]) : []),
    ];
  }

  #asFirstParameter(file: SourceFile, callback: Node | undefined, path: Path): Handling[] {
    const visitor = callback && functionOf(this.origins, { file, node: callback });
    const item = visitor?.node.params[0];
    return item ? this.of({ file: visitor.file, node: item }, path) : [];
  }

  #asChild(tag: Place, path: Path): Handling[] {
    return [[], [ANY_INDEX]].flatMap((at) => this.#asProp(tag, ["children", ...at, ...path]));
  }

  #asProp(tag: Place, path: Path): Handling[] {
    const component = componentOf(this.origins, this.origins.of(tag.file, tag.node));
    if (component?.kind !== "value") return [];
    const { file, node } = component;
    const holders: Node[] = isFunction(node) ? node.params.slice(0, 1) : [];
    if (node.type.startsWith("Class")) {
      walk(node, (part) => {
        const isOwn = part.type === "MemberExpression" && part.object.type === "ThisExpression";
        if (isOwn && keyOf(part) === "props") holders.push(part);
      });
    }
    return holders.flatMap((holder) => this.of({ file, node: holder }, path));
  }

  #asArgument({ file, node }: Place, call: Syntax.CallExpression, path: Path): Handling[] {
    const [first, second] = call.arguments;
    const result = { file, node: call };
    const made = elementMadeBy(this.origins, file, call);
    if (made) return this.#asChild({ file, node: made.tag }, path);
    if (first !== node || path.some((key) => typeof key !== "number")) return [];

    const callee =
      file.bindingOf(call.callee)?.import?.imported ??
      file.text.slice(call.callee.start, call.callee.end);
    if (callee.includes("cloneElement"))
      return [...this.#clone(result, second), ...this.of(result)];
    const method = /Children\w*\.(\w+)$/.exec(callee)?.[1];
    if (method === "toArray") return this.of(result, [ANY_INDEX]);
    if (method === "only") return this.of(result);
    return method ? this.#asFirstParameter(file, second, []) : [];
  }

  /** An installed component's computed props are taken to be attributes, as those of a `Slot` are. */
  #clone({ file }: Place, props: Node | undefined, depth = 0): Handling[] {
    return entriesGivenBy(props).flatMap(({ key, node }): Handling[] => {
      const place = { file, node: node! };
      if (typeof key === "string") return [{ ...place, kind: "clone", prop: key }];
      if (isDependency(file.path) || keyOf(place.node) === "props") return [];
      return this.tracer.values.of(file, place.node).flatMap((value): Handling[] => {
        if (!("node" in value)) return [];
        const isSeen = value.kind === "expression" && value.node.type === "ObjectExpression";
        return isSeen && key === undefined && depth < MOST_SPREADS
          ? this.#clone(value, value.node, depth + 1)
          : [{ ...place, kind: "clone" }];
      });
    });
  }

  #member(member: Place): Handling[] {
    const key = keyOf(member.node);
    if (key === "type") return this.#mayTellIcons(member) ? [{ ...member, kind: "type" }] : [];
    if (key !== "props" || isDependency(member.file.path)) return [];
    return propsReadFrom(member.node).map((prop) => ({ ...member, kind: "read", prop }));
  }

  /** Whether a use of an element's type may come out differently for `Icon`. */
  #mayTellIcons({ file, node }: Place): boolean {
    const parent = parentOf(wrapped(node));
    if (parent.type === "UnaryExpression") return false;
    // Installed components look for their own parts, by marks that no icon has.
    if (parent.type !== "BinaryExpression") return !isDependency(file.path);
    const other = parent.left === wrapped(node) ? parent.right : parent.left;
    const { icons, types, others } = this.tracer.iconsAt(file, other);
    const isUnknown = !isDependency(file.path) && others.some(({ kind }) => kind === "hidden");
    return icons.length + types.length > 0 || isUnknown;
  }
}
