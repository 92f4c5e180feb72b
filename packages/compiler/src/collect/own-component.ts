import { readDrawing } from "@iconlayer/adapters/internal";
import type { Drawing } from "@iconlayer/core/internal";
import { keyOf, nameOf, parentOf, unwrap } from "@iconlayer/scan";
import type { Node, Place, SourceFile, Syntax, ValueFinder } from "@iconlayer/scan";
import { toDrawings } from "../runtime/borrow-drawing.js";
import { FixedData } from "./to-data.js";

/** A component of the team's, such as a logo, that is so plain that it takes no reader to draw. */
interface OwnComponent {
  /** The top-level name that it is declared with. */
  name: string;
  /** The attributes of its `<svg>` that belong to the drawing. */
  attributes: string[];
}

type Component = Syntax.Function | Syntax.ArrowFunctionExpression;

const CALLS_HOOK = /\buse([A-Z]\w*)?\s*[(<]/;

function topLevelName({ file, node }: Place): string | undefined {
  const holder = node.type === "FunctionDeclaration" ? node : parentOf(node);
  const id = "id" in holder ? holder.id : undefined;
  if (!id || id.type !== "Identifier" || file.bindingOf(id)?.reassigned) return undefined;
  let outer = parentOf(holder);
  while (/^(Variable|Export\w+)Declaration$/.test(outer.type)) outer = parentOf(outer);
  return outer.type === "Program" ? id.name : undefined;
}

/** The `<svg>` of a function that does nothing but return it. */
function returnedSvg({ body }: Component): Syntax.JSXElement | undefined {
  const [first, ...others] = body?.type === "BlockStatement" ? body.body : [body];
  const returned = first?.type === "ReturnStatement" ? first.argument : first;
  const element = returned && others.length === 0 ? unwrap(returned) : undefined;
  const isSvg = element?.type === "JSXElement" && nameOf(element.openingElement.name) === "svg";
  return isSvg ? element : undefined;
}

/** The variable that holds the props of a parameter which picks out nothing but `className`. */
function restOf(parameter: Node | undefined): Node | undefined {
  if (parameter?.type !== "ObjectPattern") return parameter;
  const picked = parameter.properties.filter((part) => keyOf(part) !== "className");
  return picked[0]?.type === "RestElement" ? picked[0].argument : undefined;
}

/** Throws if anything but the class and the spread props is computed. */
function readProps(data: FixedData, file: SourceFile, svg: Syntax.JSXElement, rest?: Node): object {
  const entries = svg.openingElement.attributes.flatMap((part) => {
    if (part.type === "JSXSpreadAttribute") {
      if (rest && file.bindingOf(part.argument)?.node === rest) return [];
      throw new TypeError("It spreads something else than its props.");
    }
    const key = keyOf(part)!;
    // The reader gives a colour of its own, which spread props would put in this one's place.
    if (/^(color|ref|children)$/.test(key) || !part.value) throw new TypeError("Not plain.");
    return [[key, key === "className" ? "computed" : data.of({ file, node: part.value })]];
  });
  return { ...Object.fromEntries(entries), children: data.children(file, svg) };
}

/** Undefined unless `attachOwnGlyph` would give exactly the glyph that the reader does. */
export function ownComponentAt(finder: ValueFinder, place: Place): OwnComponent | undefined {
  const { file, node } = place;
  if (!/^(FunctionDeclaration|(Arrow)?FunctionExpression)$/.test(node.type)) return undefined;
  const component = node as Component;
  const name = topLevelName(place);
  const svg = returnedSvg(component);
  if (!name || !svg || component.async) return undefined;
  if (CALLS_HOOK.test(file.text.slice(node.start, node.end))) return undefined;
  try {
    const props = readProps(new FixedData(finder), file, svg, restOf(component.params[0]));
    const element = { type: "svg", props };
    const [, root, ...shapes] = readDrawing(element);
    const [[, , ...copied] = []] = toDrawings(element) as Drawing[];
    const isExact = root.viewBox && JSON.stringify(copied) === JSON.stringify(shapes);
    const attributes = Object.keys(root).filter((key) => root[key] !== undefined);
    return isExact ? { name, attributes } : undefined;
  } catch {
    // Part of it is computed.
    return undefined;
  }
}
