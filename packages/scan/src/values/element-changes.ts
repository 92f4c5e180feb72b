import { iconWeights } from "@iconlayer/core";
import { WEIGHTS } from "@iconlayer/core/internal";
import type { Node } from "oxc-parser";
import { isDependency } from "../files/paths.js";
import { isParsed } from "../project/project.js";
import { branchesOf, wrapped } from "../syntax/jsx.js";
import type { Mention, Place, SourceFile } from "../syntax/source-file.js";
import { keyOf, parentOf, stringOf, unwrap, walk } from "../syntax/syntax.js";
import { isFunction, outermostFunctionAround } from "./functions.js";
import { dataTest } from "./data-test.js";
import type { Origins } from "./origins.js";
import { componentOf, elementMadeBy, entriesGivenBy, reactCall, type Made } from "./react-calls.js";
import type { Given } from "./value.js";

// These spare the files that do no such thing from being parsed.
const MAY_READ_PROPS =
  /(?<!\.\.|this)\.\s*props\b|["'`]props["'`]\s*[\])]|[{,]\s*props\s*(:[^=;]*|,[^=;]*)?\}/;
const MAY_CLONE =
  /cloneElement|(<|Element\(|jsx\w*\)?\(|[A-Z]\w*\s*=\s*)[\w.]+\.type\b|\btype:\s*[A-Z]\w*\s*[,}][^;]{0,80}?(\bprops\b|=[^=>])|\bprops\b[^;]{0,80}(\btype:\s*[A-Z]|\.props\b)/;

/** A bundle with React DOM inside reads every prop as React does, and following that never ends. */
const HAS_REACT_DOM = "__reactFiber$";

const LOOKS = new Set<string>([...WEIGHTS, ...Object.keys(iconWeights)]);
const MAY_SET_LOOK = new RegExp(
  `\\b(weight|variant)["']?\\s*:[^;]{0,80}?["'\`](${[...LOOKS].join("|")})["'\`]`,
);

const KEEPS_ORIGIN = /^(VariableDeclarator|SequenceExpression|ExportSpecifier|TSTypeQuery)$/;

const PASSES_CHILD_ON =
  /^(JSXExpressionContainer|(Conditional|Logical|Array|Object)Expression|Property)$/;

/** The opening tag, or the call, of the element that an element is written inside. */
function holderOf(element: Node): Node {
  let outer = parentOf(element.type === "JSXOpeningElement" ? parentOf(element) : element);
  while (PASSES_CHILD_ON.test(outer.type)) outer = parentOf(outer);
  return outer.type === "JSXElement" ? outer.openingElement : outer;
}

function isHostElement(origins: Origins, { file, node }: Place): boolean {
  const tag = elementMadeBy(origins, file, node)?.tag;
  return tag?.type === "JSXIdentifier" ? /^[a-z]/.test(tag.name) : stringOf(tag) !== undefined;
}

/** What a search finds in those of some files that mention a pattern. */
function findIn<Found>(
  files: Iterable<SourceFile>,
  pattern: Mention,
  search: (place: Place) => Found[],
): Found[] {
  const found: Found[] = [];
  for (const file of files) {
    if (!file.mentions(pattern) || file.mentions(HAS_REACT_DOM) || !isParsed(file)) continue;
    walk(file.program, (node) => found.push(...search({ file, node })));
  }
  return found;
}

/** `child.props`, or what `{ props }` gives that name. A class's own props are not an element's. */
function propsReadAt({ file, node }: Place): Place[] {
  if (node.type === "CallExpression") {
    const isReflected = keyOf(node.callee) === "get" && stringOf(node.arguments[1]) === "props";
    return isReflected ? [{ file, node }] : [];
  }
  if (keyOf(node) !== "props") return [];
  if (node.type === "MemberExpression") {
    return unwrap(node.object).type === "ThisExpression" ? [] : [{ file, node }];
  }
  const isPattern = node.type === "Property" && parentOf(node).type === "ObjectPattern";
  return isPattern ? [{ file, node: node.value }] : [];
}

/** Whether code that holds an element's props may get at its children. */
function mayTakeChildren({ node }: Place): boolean {
  const parent = parentOf(wrapped(node));
  const pattern = parent.type === "VariableDeclarator" ? parent.id : node;
  const parts = pattern.type === "ObjectPattern" ? pattern.properties : [parent];
  return parts.some((part) => (keyOf(part) ?? "children") === "children");
}

/**
 * What a package that knows nothing of the layer writes into its clones. Its computed props are for
 * its own components, so only a weight or a variant that is spelled out counts.
 */
function looksClonedAt({ file, node }: Place): Given[] {
  if (node.type !== "CallExpression" || !node.arguments[1]) return [];
  const imported = file.bindingOf(node.callee)?.import?.imported;
  const callee = imported ?? file.text.slice(node.callee.start, node.callee.end);
  if (!callee.includes("cloneElement")) return [];
  const found: Given[] = [];
  walk(node.arguments[1], (property) => {
    const key = keyOf(property);
    if (property.type !== "Property" || (key !== "weight" && key !== "variant")) return;
    const looks = branchesOf(property.value).filter((each) => LOOKS.has(stringOf(each) ?? ""));
    found.push(...looks.map((look) => ({ file, node: property, props: [{ key, node: look }] })));
  });
  return found;
}

/** A package may have bundled Radix's `Slot`, whose props are found where it is rendered. */
function isInBundledSlot({ file, node }: Place): boolean {
  const owner = isDependency(file.path) ? outermostFunctionAround(node) : undefined;
  return !!owner && /\bSlotClone\b/.test(file.text.slice(owner.start, owner.end));
}

/** What a project does with elements after they are made: read their props, or clone them. */
export class ElementChanges {
  #propsRead?: Place[];
  #takesChildren?: boolean;
  #clones?: Given[];
  readonly #staticsRead = new Map<string, Place[]>();

  constructor(private readonly origins: Origins) {}

  /** Each expression or pattern that may hold the props of an element. */
  get propsRead(): Place[] {
    if (this.#propsRead) return this.#propsRead;
    const files = this.origins.project.links.mentioning(MAY_READ_PROPS);
    const isData = dataTest(this.origins);
    return (this.#propsRead = findIn(files, MAY_READ_PROPS, propsReadAt).filter(
      ({ file, node }) => node.type !== "MemberExpression" || !isData({ file, node: node.object }),
    ));
  }

  /** Each expression or pattern that may take a static from an element's type, as `child.type.Item`. */
  staticsRead(key: string): Place[] {
    if (!this.#staticsRead.has(key)) {
      const { files } = this.origins.project.links;
      const search = (place: Place): Place[] =>
        keyOf(place.node) === key ? this.#readOfUnknown(place) : [];
      this.#staticsRead.set(key, findIn(files.values(), key, search));
    }
    return this.#staticsRead.get(key)!;
  }

  #readOfUnknown({ file, node }: Place): Place[] {
    if (node.type === "Property") {
      return parentOf(node).type === "ObjectPattern" ? [{ file, node: node.value }] : [];
    }
    const owner = "object" in node && componentOf(this.origins, this.origins.of(file, node.object));
    const isUnknown = !!owner && owner.kind === "value" && !isFunction(owner.node);
    return isUnknown ? [{ file, node }] : [];
  }

  /**
   * No component is handed an element that sits in a DOM element. One that is handed that DOM element
   * finds it only by reading `props.children`.
   */
  isOutOfReach({ file, node }: Place): boolean {
    let holder = holderOf(node);
    if (!isHostElement(this.origins, { file, node: holder })) return false;
    if (!(this.#takesChildren ??= this.propsRead.some(mayTakeChildren))) return true;
    while (isHostElement(this.origins, { file, node: holder })) holder = holderOf(holder);
    return holder.type === "ReturnStatement" || isFunction(holder);
  }

  /** The props that may be laid over an element's: by any clone, or by a parent that hands on its own. */
  clonesOf({ file, node }: Place): Given[] {
    // The options of a call are no element.
    if (!elementMadeBy(this.origins, file, node) || this.isOutOfReach({ file, node })) return [];
    const clones = (this.#clones ??= this.#findClones());
    const parent = elementMadeBy(this.origins, file, holderOf(node));
    if (!parent) return clones;
    const props = parent.props.filter(({ key }) => key !== undefined && key !== "children");
    const isSlot =
      props.some(({ key }) => key === "asChild") ||
      file.text.slice(parent.tag.start, parent.tag.end).includes("Slot");
    return isSlot ? [...clones, { ...parent, props }] : clones;
  }

  #findClones(): Given[] {
    const { files, otherFiles } = this.origins.project.links;
    const cloning = otherFiles.filter((file) => file.mentions("cloneElement"));
    return [
      ...findIn(files.values(), MAY_CLONE, (place) => this.#clonesAt(place)),
      ...findIn(cloning, MAY_SET_LOOK, looksClonedAt),
    ];
  }

  #clonesAt({ file, node }: Place): Given[] {
    const element = elementMadeBy(this.origins, file, node);
    if (element) return this.#hasTypeOfElement(element) ? [element] : [];
    const given = this.#propsClonedAt({ file, node });
    if (!given || isInBundledSlot({ file, node })) return [];
    // `cloneElement(child, { ...child.props })` gives the child only what it has.
    const textOf = (part?: Node | null): string =>
      part ? file.text.slice(part.start, part.end) : "";
    const own = `${textOf(node.type === "CallExpression" ? node.arguments[0] : null)}.props`;
    const props = entriesGivenBy(given).filter((each) => each.key || textOf(each.node) !== own);
    return [{ file, node, props }];
  }

  /** What a node lays over an element's props. One that is no object stands for anything. */
  #propsClonedAt({ file, node }: Place): Node | undefined {
    if (node.type === "CallExpression") {
      if (reactCall(this.origins, file, node) !== "cloneElement") return undefined;
      return node.arguments[0]?.type === "SpreadElement" ? node.callee : node.arguments[1];
    }
    // `{ ...child, props: { ...child.props, size } }` is a clone that is made by hand.
    const isProps = node.type === "Property" && keyOf(node) === "props";
    if (isProps && /\.props\b/.test(file.text.slice(node.start, node.end))) return node.value;
    return this.#handsOnCloning({ file, node }) ? node : undefined;
  }

  /** Whether `cloneElement` goes where its calls are not known as such. */
  #handsOnCloning({ file, node }: Place): boolean {
    const isIt = (name: Node): boolean => {
      const origin = this.origins.of(file, name);
      return origin?.kind === "package" && origin.name === "cloneElement";
    };
    if (node.type === "Property") return keyOf(node) === "cloneElement" && !isIt(node.value);
    const isName = node.type === "MemberExpression" || node.type === "Identifier";
    if (!isName || file.bindingOf(node)?.node === node || !isIt(node)) return false;
    const parent = parentOf(wrapped(node));
    const isCalled = parent.type === "CallExpression" && unwrap(parent.callee) === node;
    return !isCalled && !KEEPS_ORIGIN.test(parent.type);
  }

  /** Whether a tag is read from a property named `type`, as in `<child.type />`. */
  #hasTypeOfElement({ file, tag }: Made): boolean {
    const origin = this.origins.of(file, tag);
    if (origin?.kind !== "value") return false;
    return [origin.node, parentOf(origin.node)].some((node) => keyOf(node) === "type");
  }
}
