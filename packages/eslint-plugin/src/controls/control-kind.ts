import { hostTag, keyOf, nameOf, propsOf, stringOf, unwrap } from "@iconlayer/scan";
import type { Attribute, Element, Node } from "@iconlayer/scan";

export interface Control {
  element: Element;
  /** Names it in a message and in a baseline: `button`, `<DropdownMenuTrigger>`. */
  kind: string;
  /** The first release did not take it for a control. */
  isNew: boolean;
}

/** Components that by wide convention render a control with their children as its content. */
export const BUTTON_OR_LINK = /^(Button|IconButton|ActionIcon|Link|NavLink)$/;

/**
 * The same, as parts of a widget, written `MenuTrigger` or `Menu.Trigger`. The triggers of a
 * context menu and of a hover card are no controls, and a select's is named by its form's label.
 */
const WIDGET_PARTS = [
  /(?<!Context)(Menu|Menubar|Dropdown|Popover|Tooltip|Dialog|Sheet|Drawer|Collapsible|Accordion|Tabs)(Primitive)?(Trigger|Close)$/,
  /^(Menu|Popover|Disclosure|Toolbar|Toggle|Unstyled|SidebarMenu)Button$/,
  /^(Toggle|ToggleGroupItem|SidebarMenuAction|ButtonBase|Fab)$/,
  /^(Dropdown|Context)?MenuItem$/,
];

export const CONTROL_ROLES = new Set([
  "button",
  "link",
  "tab",
  "menuitem",
  "switch",
  "checkbox",
  "radio",
  "option",
]);

/** The last part of a tag's name: `Trigger` in `Menu.Trigger`. */
const lastName = ({ openingElement: { name } }: Element): string => keyOf(name) ?? nameOf(name);

/** A tag's name without its dots. */
export const joinedName = (name: Node): string =>
  name.type === "JSXMemberExpression" ? joinedName(name.object) + name.property.name : nameOf(name);

/** An element that means nothing by itself. */
export const isBox = (element: Element): boolean => /^(span|div|i)$/.test(hostTag(element) ?? "");

const roleOf = (element: Element): string | undefined =>
  stringOf(propsOf(element).byName.get("role")?.value);

export function asButtonOrLink(element: Element): Control | undefined {
  const as = (kind: string): Control => ({ element, kind, isNew: false });
  const role = roleOf(element);
  if (role === "button" || role === "link") return as(role);
  // `motion.button` too.
  const name = lastName(element);
  if (name === "button") return as("button");
  if (name === "a") return as("link");
  return BUTTON_OR_LINK.test(name) ? as(`<${name}>`) : undefined;
}

/** A handler such as `(event) => event.stopPropagation()` only keeps a click from what is behind. */
function onlyStopsEvent(handler: Node): boolean {
  if (handler.type !== "ArrowFunctionExpression") return false;
  const steps: Node[] = handler.body.type === "BlockStatement" ? handler.body.body : [handler.body];
  return steps.every((step) => {
    const call = step.type === "ExpressionStatement" ? step.expression : step;
    const method = call.type === "CallExpression" ? keyOf(call.callee) : undefined;
    return method === "stopPropagation" || method === "preventDefault";
  });
}

const acts = (onClick: Attribute | undefined): boolean =>
  !!onClick?.value && !onlyStopsEvent(unwrap(onClick.value));

const isClicked = (element: Element): boolean => acts(propsOf(element).byName.get("onClick"));

/** An icon that is a control itself. */
export function asClickableIcon(element: Element): Control | undefined {
  const isControl = isClicked(element) || roleOf(element) === "button";
  return isControl ? { element, kind: "icon", isNew: true } : undefined;
}

/** Any kind of control that can hold an icon. */
export function asControl(element: Element): Control | undefined {
  const as = (kind: string): Control => ({ element, kind, isNew: true });
  const button = asButtonOrLink(element);
  if (button) return button;
  const role = roleOf(element);
  if (role) return CONTROL_ROLES.has(role) ? as(role) : undefined;

  const tag = hostTag(element);
  if (tag === "summary") return as("<summary>");
  if (tag) return isBox(element) && isClicked(element) ? as(`clickable <${tag}>`) : undefined;
  const name = joinedName(element.openingElement.name);
  return WIDGET_PARTS.some((part) => part.test(name)) ? as(`<${name}>`) : undefined;
}
