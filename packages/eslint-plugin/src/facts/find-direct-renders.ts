import { elementNamedBy, isIcon, keyOf, LIBRARIES, nameOf, parentOf } from "@iconlayer/scan";
import { reactCall } from "@iconlayer/scan";
import type { Element, IconOrigin, Library, Node, Reference } from "@iconlayer/scan";
import type { SourceFile, Tracer } from "@iconlayer/scan";
import { callsIn } from "./find-calls.js";
import type { ProjectFacts } from "./project-facts.js";
import { iconsIn } from "./values.js";

/** A place where a library's icon is drawn by its library, and not by the layer. */
export interface DirectRender {
  /** The tag, or what is handed to the component that draws icon data. */
  node: Node;
  /** None for `createElement`. */
  element: Element | undefined;
  libraries: Library[];
  /** The icon, or one of those that can arrive. None where only a type tells of them. */
  icon: IconOrigin | undefined;
  /** The icon arrives as a value, as in `<item.icon />`. */
  isPassed: boolean;
}

/** What a name may come down to and still be an icon that arrives from elsewhere. */
const CHOSEN_AT_RUN_TIME =
  /^(Identifier|(JSXMember|Member|Conditional|Logical|Call|Await)Expression)$/;

const CONTEXT_PART = /^(Provider|Consumer)$/;
const MAKES_COMPONENT = /^(createContext|forwardRef|lazy)$/;

export const rendersIconData = (packageName: string): boolean =>
  LIBRARIES.some(({ renderers }) => renderers?.includes(packageName));

/** The element whose `icon` prop this value is, or is a branch of. */
export function elementTaking(node: Node): Element | undefined {
  const parent = parentOf(node);
  if (parent.type === "JSXAttribute") {
    return keyOf(parent) === "icon" ? (parentOf(parentOf(parent)) as Element) : undefined;
  }
  return /^(JSXExpression|Conditional|Logical|TS)/.test(parent.type)
    ? elementTaking(parent)
    : undefined;
}

const rootOf = (node: Node): Node =>
  node.type === "JSXMemberExpression" ? rootOf(node.object) : node;

/** The first arguments of `createElement`. */
function createdTypes(file: SourceFile): Node[] {
  if (!file.mentions("createElement")) return [];
  return callsIn(file).flatMap((node) => {
    if (node.type !== "CallExpression") return [];
    const [type] = node.arguments;
    const name = keyOf(node.callee) ?? nameOf(node.callee);
    return name === "createElement" && type && type.type !== "Literal" ? type : [];
  });
}

/** The tags that may be an icon without naming one, as `<item.icon />` does. */
function openTags({ iconOrigins: origins, tracer }: ProjectFacts, file: SourceFile): Node[] {
  const isOpen = (tag: Node): boolean => {
    const origin = origins.of(file, tag);
    if (origin?.kind !== "value" || CONTEXT_PART.test(keyOf(tag) ?? "")) return false;
    const maker = reactCall(origins, origin.file, origin.node);
    if (!CHOSEN_AT_RUN_TIME.test(origin.node.type) || MAKES_COMPONENT.test(maker ?? ""))
      return false;
    const isImported = !!file.bindingOf(rootOf(tag))?.import;
    return !isImported || iconsIn(origins, tracer.ownValues.of(file, tag)).length > 0;
  };
  const createsIcon = (type: Node): boolean =>
    isOpen(type) || origins.of(file, type)?.kind === "library";
  return [...file.tags.filter(isOpen), ...createdTypes(file).filter(createsIcon)];
}

function passedTo(tracer: Tracer, file: SourceFile, node: Node): DirectRender[] {
  try {
    const { icons, types } = tracer.iconsAt(file, node);
    const libraries = [...new Set([...icons.map(({ origin }) => origin.source.library), ...types])];
    if (libraries.length === 0) return [];
    return [
      { node, element: elementNamedBy(node), libraries, icon: icons[0]?.origin, isPassed: true },
    ];
  } catch (error) {
    // A value's way is longer than the stack is deep. That is no fault of the project's.
    if (error instanceof RangeError) return [];
    throw error;
  }
}

export function findDirectRenders(
  around: ProjectFacts,
  file: SourceFile,
  references: readonly Reference[],
): DirectRender[] {
  const { tracer } = around;
  const named = references.flatMap(({ node, origin: icon, role }): DirectRender[] => {
    if (!isIcon(icon) || role === "exported") return [];
    const taker = elementTaking(node);
    const from = taker && tracer.origins.of(file, taker.openingElement.name);
    const isData = from?.kind === "package" && rendersIconData(from.specifier);
    const element = isData ? taker : elementNamedBy(node);
    return element
      ? [{ node, element, libraries: [icon.source.library], icon, isPassed: false }]
      : [];
  });
  return [...named, ...openTags(around, file).flatMap((node) => passedTo(tracer, file, node))];
}
