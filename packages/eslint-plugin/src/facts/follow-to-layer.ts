import { elementGiven, findUses, functionOf, parentOf, stringOf, wrapped } from "@iconlayer/scan";
import type { Key, Made, Origin, Path, Place, Tracer, Use } from "@iconlayer/scan";
import { areKnown } from "./values.js";

export type LayerOrigin = Origin & { kind: "layer" };

/** Where a value becomes a prop of one of the layer's components. */
export interface Arrival {
  /** The prop that the layer gets, which a component on the way may call otherwise. */
  prop: string;
  taker: LayerOrigin;
  /** The layer's element, which may be in another file. */
  element: Made;
}

const MAX_COMPONENTS = 50;

/** Whether a prop comes from a spread that a later attribute overrules: `{...props} size="sm"`. */
function isOverruled(tracer: Tracer, { file, props }: Made, prop: Key | undefined): boolean {
  const last = props.findLastIndex(({ key }) => key === prop);
  const spread = props.findLastIndex(({ key }) => key === undefined);
  if (spread < 0 || last < spread) return false;
  const own = props[last]!.node;
  return !own || areKnown(tracer.ownValues.of(file, own));
}

/** Whether code looks at a value, and so may keep it from the layer: `isIconName(icon) && …`. */
export function examines({ node, path }: Use, value: unknown): boolean {
  if (!node || path.length > 0 || typeof value !== "string") return false;
  const parent = parentOf(node);
  if (parent.type === "BinaryExpression") {
    const other = stringOf(parent.left === node ? parent.right : parent.left);
    return other === undefined || other === value;
  }
  if (parent.type === "MemberExpression") {
    // `SIZES[size] ?? size` hands on only what the table lacks.
    return parent.object === node || parentOf(wrapped(parent)).type === "LogicalExpression";
  }
  return parent.type === "CallExpression" || parent.type === "SwitchStatement";
}

/** The element that a use hands the value to, and where in its props. */
function receiverOf({ origins }: Tracer, { file, node, path }: Use): [Made, Path] | undefined {
  const given = node && elementGiven(origins, { file, node });
  return given && [given.element, [...given.at, ...path]];
}

/**
 * Follows a value into components, and from their props into others. `ends` are its other uses.
 * Unlike `Tracer.usesOf`, it never leaves a function by its result, and so stays with one caller.
 */
export function followToLayer(tracer: Tracer, start: Place): { arrivals: Arrival[]; ends: Use[] } {
  const { project, origins } = tracer;
  const arrivals: Arrival[] = [];
  const ends: Use[] = [];
  const entered = new Set<string>();
  const uses = findUses(project, start);
  const enter = ({ file, tag }: Made, path: Path): boolean => {
    const component = functionOf(origins, { file, node: tag });
    const props = component?.node.params[0];
    if (!props || entered.size > MAX_COMPONENTS) return false;
    const key = JSON.stringify([component.file.path, props.start, path]);
    if (!entered.has(key))
      uses.push(...findUses(project, { file: component.file, node: props }, path));
    entered.add(key);
    return true;
  };

  for (const use of uses) {
    const [element, path = []] = receiverOf(tracer, use) ?? [];
    if (element && use !== uses[0] && isOverruled(tracer, element, path[0])) continue;
    const taker = element && origins.of(element.file, element.tag);
    if (element && taker?.kind === "layer" && path.length === 1) {
      arrivals.push({ prop: String(path[0]), taker, element });
    } else if (!element || !enter(element, path)) ends.push(use);
  }
  return { arrivals, ends };
}
