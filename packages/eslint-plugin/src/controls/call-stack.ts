import { childrenOf, isIcon, parentOf, unwrap, ValueFinder } from "@iconlayer/scan";
import type { FunctionNode, Made, Node, Path, Place, Tracer, Value } from "@iconlayer/scan";

/** An element that renders a component. */
interface Frame {
  element: Made;
  /** Whether to take a prop that it leaves out or empty for unknown. */
  mayGiveMore: boolean;
}

const COMPARISONS: Record<string, (left: unknown, right: unknown) => boolean> = {
  "===": (left, right) => left === right,
  "!==": (left, right) => left !== right,
  "==": (left, right) => left == right,
  "!=": (left, right) => left != right,
};

/** The children that are written inside an element, or after the props of `createElement`. */
function childrenWritten({ file, node }: Made): Node[] {
  const element = parentOf(node);
  if (node.type === "JSXOpeningElement" && element.type === "JSXElement")
    return childrenOf(element);
  // The third argument of `jsx` is a key.
  const takesChildren = node.type === "CallExpression" && !file.mentions(/jsx-(dev-)?runtime/);
  return takesChildren ? node.arguments.slice(2) : [];
}

/** The values inside components, as one chain of elements renders them, whatever other callers give. */
export class CallStack {
  readonly values: ValueFinder;

  constructor(
    readonly tracer: Tracer,
    readonly frames: ReadonlyMap<Node, Frame> = new Map(),
  ) {
    this.values = new ValueFinder(tracer.origins, {
      ...tracer.ownValues.reach,
      argument: (_, parameter, path) => this.#argument(parameter, path),
    });
  }

  enter(component: FunctionNode, element: Made, mayGiveMore = false): CallStack {
    return new CallStack(
      this.tracer,
      new Map(this.frames).set(component, { element, mayGiveMore }),
    );
  }

  /** An element's prop, or something inside one. */
  prop(element: Made, ...path: Path): Value[] {
    const { file, node } = element;
    const children = path.length === 1 && path[0] === "children" ? childrenWritten(element) : [];
    if (children.length > 0)
      return children.map((child) => ({ kind: "expression", file, node: child }));
    // An element stands in for its own children among its props.
    const props = element.props.filter(
      (each) => each.node !== node && each.node !== parentOf(node),
    );
    return this.values.inEntries(file, props, path);
  }

  /** The branches of a condition that can be taken. Undefined for any other expression. */
  branches({ file, node }: Place): Node[] | undefined {
    if (node.type === "ConditionalExpression") {
      const test = this.#result({ file, node: node.test });
      if (!test) return [node.consequent, node.alternate];
      return [test.value ? node.consequent : node.alternate];
    }
    if (node.type !== "LogicalExpression") return undefined;
    const left = this.#result({ file, node: node.left });
    if (node.operator === "&&") return !left || left.value ? [node.right] : [];
    if (!left) return [node.left, node.right];
    const isTaken = node.operator === "??" ? left.value != null : left.value;
    return [isTaken ? node.left : node.right];
  }

  /** Whether the `if` statements around a node, and those that return before it, let it run. */
  reaches({ file, node }: Place, component: FunctionNode): boolean {
    const testOf = (test: Node) => this.#result({ file, node: test });
    for (let inner = node; inner !== component; inner = parentOf(inner)) {
      const outer = parentOf(inner);
      const test = outer.type === "IfStatement" ? testOf(outer.test) : undefined;
      if (test && "consequent" in outer && !!test.value !== (outer.consequent === inner))
        return false;
      const before =
        outer.type === "BlockStatement" ? outer.body.filter(({ end }) => end <= inner.start) : [];
      const isSkipped = before.some(
        (each) =>
          each.type === "IfStatement" && returns(each.consequent) && testOf(each.test)?.value,
      );
      if (isSkipped) return false;
    }
    return true;
  }

  #argument(parameter: Place, path: Path): Value[] | undefined {
    const component = parentOf(parameter.node);
    const frame = this.frames.get(component);
    const isProps = "params" in component && (component.params as Node[])[0] === parameter.node;
    if (!frame || !isProps || path.length === 0) return undefined;
    const values = this.prop(frame.element, ...path);
    const isEmpty = values.every(
      (each) => each.kind === "absent" || ("value" in each && !each.value),
    );
    return frame.mayGiveMore && isEmpty ? undefined : values;
  }

  /** What a test comes to, if that is certain. An element or an icon counts as some object. */
  #result({ file, node: expression }: Place): { value: unknown } | undefined {
    const node = unwrap(expression);
    const of = (operand: Node) => this.#result({ file, node: operand });
    if (node.type === "UnaryExpression" && /^(!|typeof)$/.test(node.operator)) {
      const operand = of(node.argument);
      return operand && { value: node.operator === "!" ? !operand.value : typeof operand.value };
    }
    if (node.type === "BinaryExpression") {
      const [left, right, compare] = [of(node.left), of(node.right), COMPARISONS[node.operator]];
      return left && right && compare && { value: compare(left.value, right.value) };
    }
    const branches = this.branches({ file, node });
    if (branches?.length === 0) return { value: false };
    if (!branches) return this.#onlyValue({ file, node });
    // `unknown && true` is still unknown.
    const isOpen = node.type === "LogicalExpression" && !of(node.left);
    return branches.length === 1 && !isOpen ? of(branches[0]!) : undefined;
  }

  #onlyValue({ file, node }: Place): { value: unknown } | undefined {
    const { origins } = this.tracer;
    const declared = origins.of(file, node);
    if (declared?.kind === "value" && /^(Unary|Binary|Logical)Exp/.test(declared.node.type)) {
      if (declared.node.end <= node.start) return this.#result(declared);
    }
    const [value, other] = this.values.of(file, node);
    if (!value || other) return undefined;
    if (value.kind === "constant") return value;
    if (value.kind !== "expression") return undefined;
    const isObject =
      /^JSX(Element|Text)$/.test(value.node.type) || isIcon(origins.of(value.file, value.node));
    return isObject ? { value: {} } : undefined;
  }
}

const returns = (statement: Node): boolean =>
  statement.type === "ReturnStatement" ||
  (statement.type === "BlockStatement" && statement.body.at(-1)?.type === "ReturnStatement");
