import { isWritten, keyOf, parentOf, Tracer, ValueFinder, wrapped } from "@iconlayer/scan";
import type { Node, Place, Value } from "@iconlayer/scan";

const ADDS_ITEMS = /^(push|unshift|splice)$/;

function changes(reference: Node): boolean {
  const holder = parentOf(wrapped(reference));
  if (holder.type === "CallExpression") {
    return keyOf(holder.callee) === "assign" && holder.arguments[0] === wrapped(reference);
  }
  return (
    holder.type === "MemberExpression" &&
    (isWritten(holder) || ADDS_ITEMS.test(keyOf(holder) ?? ""))
  );
}

/** Something unknown, if the variable that holds a list or an object is changed in its own file. */
function additionsTo({ file, node }: Place): Value[] {
  const holder = parentOf(wrapped(node));
  const variable = file.bindingOf(holder.type === "VariableDeclarator" ? holder.id : node);
  return variable?.references.some(changes) ? [{ kind: "hidden", file, node }] : [];
}

/**
 * Its `ownValues` never look at who imports a file. An editor asks anew at each key, and cannot
 * follow a shared list or context through a whole project each time.
 */
export class LintTracer extends Tracer {
  override readonly ownValues = new ValueFinder(this.origins, {
    result: () => undefined,
    additions: (_, container) => additionsTo(container),
    typed: (values) => values,
  });
}
