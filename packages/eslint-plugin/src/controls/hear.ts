import { childrenOf, componentOf, elementMadeBy, functionOf, isFunction } from "@iconlayer/scan";
import { isUnset, lastName, nameOf, returnsOf, unwrap } from "@iconlayer/scan";
import type { FunctionNode, Library, Made, Node, Origin, Place, Value } from "@iconlayer/scan";
import { constantsIn, stringsIn } from "../facts/values.js";
import { NAMING } from "./attributes.js";
import type { CallStack } from "./call-stack.js";
import { BUTTON_OR_LINK, CONTROL_ROLES } from "./control-kind.js";
import { mayBeSilent, SILENT_HOST } from "./may-be-silent.js";
import { namingPropsOf } from "./silent-content.js";

/**
 * What a screen reader makes of some markup: nothing, only icons with no name, a control that holds
 * only those, or words. Whatever is not understood counts as words.
 */
export type Heard = "nothing" | "icon" | "control" | "words";

const MAX_COMPONENTS = 6;

/** Props from which a component that cannot be read may make a name. */
const MAY_NAME = [...NAMING, "label", "tooltip", "text", "content", "asChild", "render"];

/** Of parts that are side by side, or of which any may be rendered. */
function together<Part>(parts: readonly Part[], hearPart: (part: Part) => Heard): Heard {
  let all: Heard = "nothing";
  for (const part of parts) {
    const heard = hearPart(part);
    if (heard === "words") return heard;
    if (heard === "control" || all === "nothing") all = heard;
  }
  return all;
}

const isBlank = (value: Value): boolean =>
  isUnset(value) || (value.kind === "constant" && String(value.value).trim() === "");

const gives = (stack: CallStack, element: Made, props: readonly string[]): boolean =>
  props.some((prop) => !stack.prop(element, prop).every(isBlank));

const isHidden = (stack: CallStack, element: Made): boolean =>
  stack.prop(element, "aria-hidden").every((each) => "value" in each && `${each.value}` === "true");

function hearValues(stack: CallStack, values: readonly Value[], asked?: Node): Heard {
  return together(values, (value) => {
    if (isBlank(value) || constantsIn([value])[0] === true) return "nothing";
    return value.kind === "expression" && value.node !== asked ? hear(stack, value) : "words";
  });
}

/** The expression that a constant stands for, where that is a choice which the stack may settle. */
function choiceIn(stack: CallStack, place: Place): Place[] | undefined {
  const origin = stack.tracer.origins.of(place.file, place.node);
  const { file, node } =
    origin?.kind === "value" && origin.node.end <= place.node.end ? origin : place;
  return stack.branches({ file, node })?.map((branch) => ({ file, node: unwrap(branch) }));
}

/** The expressions that are being heard, each inside the one before. */
const entered = new Set<Node>();

/** `content = <span>{content}</span>` leads back to itself, and adds nothing the second time. */
function hear(stack: CallStack, place: Place): Heard {
  if (entered.has(place.node)) return "nothing";
  entered.add(place.node);
  try {
    return hearExpression(stack, place);
  } finally {
    entered.delete(place.node);
  }
}

function hearExpression(stack: CallStack, { file, node: expression }: Place): Heard {
  const node = unwrap(expression);
  const each = (nodes: readonly (Node | null)[]): Heard =>
    together(nodes, (part) => (part ? hear(stack, { file, node: part }) : "nothing"));
  if (node.type === "JSXText") return node.value.trim() ? "words" : "nothing";
  if (node.type === "JSXFragment") return each(childrenOf(node));
  if (node.type === "ArrayExpression") return each(node.elements);
  const opening = node.type === "JSXElement" ? node.openingElement : node;
  const element = elementMadeBy(stack.tracer.origins, file, opening);
  if (element) return hearTag(stack, element, { file, node: element.tag });
  const branches = choiceIn(stack, { file, node });
  if (branches) return together(branches, (branch) => hear(stack, branch));
  return hearValues(stack, stack.values.of(file, node), node);
}

const hearChildren = (stack: CallStack, element: Made): Heard =>
  hearValues(stack, stack.prop(element, "children"));

function hearControl(stack: CallStack, element: Made): Heard {
  const content = hearChildren(stack, element);
  return content === "icon" || content === "control" ? "control" : "words";
}

function hearHost(stack: CallStack, element: Made, tag: string): Heard {
  if (isHidden(stack, element)) return "nothing";
  if (!SILENT_HOST.test(tag)) return "words";
  if (gives(stack, element, [...NAMING, "dangerouslySetInnerHTML"])) return "words";
  const roles = stringsIn(stack.prop(element, "role"));
  const isControl =
    /^(button|a|summary)$/.test(tag) || roles.some((role) => CONTROL_ROLES.has(role));
  return isControl ? hearControl(stack, element) : hearChildren(stack, element);
}

/** With no library, it is one of the layer's. */
function hearIcon(stack: CallStack, element: Made, library?: Library): Heard {
  if (!library && !gives(stack, element, ["name", "icon", "src"])) return "nothing";
  if (isHidden(stack, element)) return "icon";
  const isNamed = gives(stack, element, namingPropsOf(library ? [library] : []));
  return isNamed || library?.namesItself ? "words" : "icon";
}

/** A component that cannot be read goes by its name. */
function hearUnread(stack: CallStack, element: Made, exported: string): Heard {
  if (exported === "Fragment") return hearChildren(stack, element);
  const names = [exported, lastName(element.tag) ?? ""];
  const isControl = names.some((name) => BUTTON_OR_LINK.test(name));
  return isControl && !gives(stack, element, MAY_NAME) ? hearControl(stack, element) : "words";
}

function hearOrigin(stack: CallStack, element: Made, origin: Origin | undefined): Heard {
  switch (origin?.kind) {
    case "library":
      return origin.icon ? hearIcon(stack, element, origin.source.library) : "words";
    case "layer":
      if (origin.name === "IconProvider") return hearChildren(stack, element);
      return origin.name.endsWith("Icon") ? hearIcon(stack, element) : "words";
    case "package":
      return hearUnread(stack, element, origin.name);
    case "value": {
      const { file, node } = origin;
      return isFunction(node) ? hearComponent(stack, element, { file, node }) : "words";
    }
    default:
      return "words";
  }
}

function hearTag(stack: CallStack, element: Made, tag: Place): Heard {
  const { origins } = stack.tracer;
  const { file, node } = tag;
  if (node.type === "JSXIdentifier" && /^[a-z]/.test(node.name))
    return hearHost(stack, element, nameOf(node));
  const branches = choiceIn(stack, tag);
  if (branches) return together(branches, (branch) => hearTag(stack, element, branch));
  const origin = componentOf(origins, origins.of(file, node));
  if (origin?.kind !== "value" || isFunction(origin.node))
    return hearOrigin(stack, element, origin);
  return together(stack.values.of(file, node), (value) => {
    if (isUnset(value)) return "nothing";
    if (value.kind === "constant") return hearHost(stack, element, String(value.value));
    if (value.kind !== "expression") return "words";
    return hearOrigin(stack, element, componentOf(origins, origins.of(value.file, value.node)));
  });
}

function hearComponent(
  outer: CallStack,
  element: Made,
  { file, node: component }: Place & { node: FunctionNode },
  mayGiveMore = false,
): Heard {
  if (outer.frames.has(component) || outer.frames.size >= MAX_COMPONENTS) return "words";
  const stack = outer.enter(component, element, mayGiveMore);
  return together(returnsOf(component), (node) =>
    node && stack.reaches({ file, node }, component) ? hear(stack, { file, node }) : "nothing",
  );
}

/**
 * What an element of the team's, or of an installed system, renders with the props that it is given.
 * With `mayGiveMore`, what it renders even if it is given any other props too.
 */
export function hearElement(stack: CallStack, element: Made, mayGiveMore = false): Heard {
  const component = functionOf(stack.tracer.origins, { file: element.file, node: element.tag });
  return component && mayBeSilent(component.node)
    ? hearComponent(stack, element, component, mayGiveMore)
    : "words";
}
