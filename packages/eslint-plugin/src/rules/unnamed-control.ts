import { elementMadeBy, elementNamedBy, functionOf, isDependency } from "@iconlayer/scan";
import type { Element, Entry, Made } from "@iconlayer/scan";
import { isHidden } from "../controls/attributes.js";
import { CallStack } from "../controls/call-stack.js";
import { asClickableIcon, joinedName, type Control } from "../controls/control-kind.js";
import type { DrawnIcon } from "../controls/drawn-icon.js";
import { ControlFinder, hasTooltip, type IconControl } from "../controls/find-controls.js";
import { hearElement, type Heard } from "../controls/hear.js";
import { Names, type Naming } from "../controls/naming.js";
import type { FileFacts } from "../facts/file-facts.js";
import { textOf, type Fault } from "../fault.js";
import { isNewLayerTag, isNewOrigin } from "../first-release.js";

/** An element whose component can be read, and what it renders. */
interface Component {
  element: Element;
  made: Made;
  heard: Heard;
}

function drawnIcons({ around, file, references, directRenders }: FileFacts): DrawnIcon[] {
  const ofLayer = references.flatMap(({ node, origin }): DrawnIcon[] => {
    const element = elementNamedBy(node);
    if (!element || origin.kind !== "layer" || !origin.name.endsWith("Icon")) return [];
    return [
      { element, libraries: [], isNew: isNewLayerTag(around.project, { file, node }, origin) },
    ];
  });
  const direct = directRenders.flatMap(({ element, libraries, icon, isPassed }) =>
    element ? { element, libraries, isNew: isPassed || isNewOrigin(icon!) } : [],
  );
  return [...ofLayer, ...direct];
}

/** The first release took any element with `aria-hidden` for silent, icon or not. */
const isNewControl = ({ isNew, icons }: IconControl): boolean =>
  isNew || icons.some((icon) => icon.isNew && !isHidden(icon.element));

/** With `asChild`, the icon itself becomes the trigger. An icon's `name` only chooses its drawing. */
function harmlessProps({ kind, isNew }: Control): string[] {
  if (kind === "icon") return ["name"];
  return isNew ? ["asChild"] : [];
}

function describe({ kind, element }: Control, tag: string, naming: Naming): string {
  const tooltip = naming === "tooltip" || hasTooltip(element) ? " Its tooltip is no label." : "";
  return kind === "icon"
    ? `<${tag}> can be clicked but has no name, so a screen reader cannot say what it does.${tooltip} Put it in a button with an aria-label.`
    : `This ${kind} holds only an icon with no name, so a screen reader cannot say what it does.${tooltip} Give it an aria-label, or use <Icon label="…">.`;
}

/** The controls that are written around these icons. */
function* controlsAround(facts: FileFacts, icons: DrawnIcon[], names: Names): Iterable<Fault> {
  const finder = new ControlFinder(icons, names);
  const checked = new Set<Element>();
  // A baseline knows a control by its first icon, which a newly known one must not displace.
  const inOrder = icons.toSorted(
    (a, b) => +a.isNew - +b.isNew || a.element.start - b.element.start,
  );
  for (const icon of inOrder) {
    const control = finder.around(icon);
    if (!control || checked.has(control.element)) continue;
    const { element, kind } = control;
    checked.add(element);
    const naming = names.of(element, harmlessProps(control));
    if (naming === "maybe" || isHidden(element)) continue;
    const isNew = icon.isNew || naming === "tooltip" || isNewControl(control);
    if (isNew && kind !== "icon" && names.bringsName(element)) continue;
    const tag = textOf({ file: facts.file, node: icon.element.openingElement.name });
    const message = describe(control, tag, naming);
    yield { node: element.openingElement, subject: `${kind} ${tag}`, message, isNew };
  }
}

/** A component of a file that knows no icons has only those that it is given. This spares its parse. */
function mayDrawIcon({ around: { iconOrigins }, file }: FileFacts, { tag, props }: Made): boolean {
  const mayBeIcon = ({ key, node }: Entry): boolean => {
    const origin = node ? iconOrigins.of(file, node) : undefined;
    if (origin?.kind !== "value") return origin?.kind === "library";
    return key === undefined || /^(JSX|Conditional|Logical|Member)/.test(origin.node.type);
  };
  return iconOrigins.of(file, tag)?.kind === "value" || props.some(mayBeIcon);
}

/** Where no caller could give it a name, the fault is found in the component's own file. */
function isCallersFault(
  { origins }: FileFacts,
  stack: CallStack,
  { made, heard }: Component,
): boolean {
  const { file } = functionOf(origins, { file: made.file, node: made.tag })!;
  return isDependency(file.path) || hearElement(stack, made, true) !== heard;
}

/** The controls that a screen reader can only call "button" or "link". */
export function* unnamedControl(facts: FileFacts): Iterable<Fault> {
  const { around, origins, file } = facts;
  const stack = new CallStack(around.tracer);
  const components = file.tags.flatMap((tag): Component[] => {
    const element = elementNamedBy(tag)!;
    const made = elementMadeBy(origins, file, element.openingElement)!;
    return mayDrawIcon(facts, made) ? [{ element, made, heard: hearElement(stack, made) }] : [];
  });
  const wrappers = components
    .filter(({ heard }) => heard === "icon")
    .filter((each) => !asClickableIcon(each.element) || isCallersFault(facts, stack, each))
    .map(({ element }) => ({ element, libraries: [], isWrapper: true, isNew: true }));
  const names = new Names(origins, file);
  const found = [...controlsAround(facts, [...drawnIcons(facts), ...wrappers], names)];
  yield* found;

  // A component that only hands on its children is heard as the control that they are.
  const controls = components.filter(({ heard }) => heard === "control");
  const others = [...found.map(({ node }) => node), ...controls.map(({ made }) => made.node)];
  for (const component of controls) {
    const { element, made } = component;
    const isFound = found.some(({ node }) => node === made.node);
    const holdsOne = others.some(({ start, end }) => start > element.start && end <= element.end);
    if (isFound || holdsOne || names.fromParent(element) === "maybe") continue;
    if (!isCallersFault(facts, stack, component)) continue;
    const tag = `<${joinedName(made.tag)}>`;
    const message = `${tag} renders a control that holds only an icon with no name, so a screen reader cannot say what it does. Give it a label, or some text.`;
    yield { node: made.node, subject: tag, message, isNew: true };
  }
}
