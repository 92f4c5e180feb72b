import type { Node, VariableDeclaration, VariableDeclarator } from "oxc-parser";
import { isWritten } from "../syntax/bind-names.js";
import type { Place } from "../syntax/source-file.js";
import { keyOf, parentOf } from "../syntax/syntax.js";
import { itemsOf, listVisitedBy } from "./built-in-result.js";
import type { ValueFinder } from "./find-values.js";
import { isFunction, parametersOf } from "./functions.js";
import { ANY_INDEX, ANY_KEY, type Key, type Path } from "./keys.js";
import { ABSENT, asRead, hidden, type Value } from "./value.js";

const GIVES_RIGHT_SIDE = /^(\?\?|\|\||&&)?=$/;

/** Everything that a variable is ever given. `variable` is the identifier that declares it. */
export function variableValues(finder: ValueFinder, variable: Place, path: Path): Value[] {
  const { file, node } = variable;
  const { references, reassigned, inNamespace } = file.bindingOf(node)!;
  const assigned = references.filter(isWritten).flatMap((target) => {
    const parent = parentOf(target);
    return parent.type === "AssignmentExpression" && GIVES_RIGHT_SIDE.test(parent.operator)
      ? finder.of(file, parent.right, path)
      : [hidden(variable)];
  });
  const declaration = parentOf(parentOf(node));
  const mayBeRedeclared = declaration.type === "VariableDeclaration" && declaration.kind === "var";
  const again = (mayBeRedeclared && reassigned) || inNamespace ? [hidden(variable)] : [];
  const values = [...received(finder, variable, path), ...assigned, ...again];
  return finder.reach.typed(values, variable, path);
}

/** What an identifier or a pattern is given where it is declared. */
function received(finder: ValueFinder, pattern: Place, path: Path): Value[] {
  const values = fromParent(finder, pattern, path) ?? [hidden(pattern)];
  return finder.reach.typed(values, pattern, path);
}

function fromParent(finder: ValueFinder, pattern: Place, path: Path): Value[] | undefined {
  const { file, node } = pattern;
  const parent = parentOf(node);
  const inside = (container: Node, key: Key): Value[] => {
    const values = received(finder, { file, node: container }, [key, ...path]);
    return path.length === 0 ? asRead(values) : values;
  };
  switch (parent.type) {
    case "VariableDeclarator":
      return declared(finder, { file, node: parent }, path);
    case "Property":
      return inside(parentOf(parent), keyOf(parent) ?? ANY_KEY);
    case "ArrayPattern":
      return inside(parent, (parent.elements as Node[]).indexOf(node));
    case "RestElement":
      return finder.inContainer(pattern, path, () => inRest(finder, pattern, path));
    case "AssignmentPattern": {
      const given = received(finder, { file, node: parent }, path);
      const isKept = (value: Value): boolean =>
        path.length > 0 || value.kind !== "constant" || value.value !== undefined;
      return [...given.filter(isKept), ...finder.of(file, parent.right, path)];
    }
  }
  if (!isFunction(parent)) return undefined;
  const list = parametersOf(parent)[0] === node ? listVisitedBy(parent) : undefined;
  return list ? itemsOf(finder, file, list, path) : finder.reach.argument?.(finder, pattern, path);
}

function declared(
  finder: ValueFinder,
  { file, node }: Place & { node: VariableDeclarator },
  path: Path,
): Value[] | undefined {
  if (node.init) return finder.of(file, node.init, path);
  // `declare const` stands for something that the bundler or the page provides.
  if ((parentOf(node) as VariableDeclaration).declare) return undefined;
  const loop = parentOf(parentOf(node));
  if (loop.type === "ForOfStatement") return itemsOf(finder, file, loop.right, path);
  return loop.type === "ForInStatement" ? undefined : [ABSENT];
}

function inRest(finder: ValueFinder, { file, node }: Place, path: Path): Value[] | undefined {
  const whole = { file, node: parentOf(parentOf(node)) };
  const [wanted, ...rest] = path;
  if (whole.node.type === "ArrayPattern") {
    return [...received(finder, whole, [ANY_INDEX, ...rest]), ABSENT];
  }
  if (whole.node.type !== "ObjectPattern") return undefined;
  // `({ variant, ...rest })` proves that `rest` has no variant.
  if (whole.node.properties.some((part) => keyOf(part) === wanted)) return [ABSENT];
  const values = received(finder, whole, path);
  const takesUnknownKey = whole.node.properties.some((part) => "key" in part && !keyOf(part));
  return takesUnknownKey ? [...values, ABSENT] : values;
}
