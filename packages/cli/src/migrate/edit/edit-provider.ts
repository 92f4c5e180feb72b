import {
  childrenOf,
  isWithin,
  propsOf,
  unwrap,
  walk,
  type Element,
  type Node,
} from "@iconlayer/scan";
import { variantFor } from "../../variant-for.js";
import type { Provider } from "../survey/read-provider.js";
import type { Value } from "../../rewrite/values.js";
import type { FileEditor } from "../../rewrite/file-editor.js";

function settingCode(
  editor: FileEditor,
  { element }: Provider,
  name: string,
  value: Value,
): string {
  const { literal, node, code } = value;
  const spelledOut = isWithin(element.openingElement, node)
    ? unwrap(node).type === "Literal"
    : !node;
  if (!spelledOut || literal === undefined) return editor.attribute(name, { code });
  const variant = name === "weight" && variantFor(`${literal}`);
  if (variant) return editor.attribute("variant", variant);
  // Its escapes may stand for letters that the file's encoding lacks.
  if (node?.parent?.type !== "JSXAttribute" && code.includes("\\")) {
    return editor.attribute(name, { code });
  }
  // A JSX string stays as it is, entities and all.
  return node?.parent?.type === "JSXAttribute"
    ? `${name}=${code}`
    : editor.attribute(name, literal);
}

/** The expressions in a provider's opening tag that the `IconProvider` repeats. */
export function copiedValues({ element, settings }: Provider): Node[] {
  const key = propsOf(element).byName.get("key");
  const values = [...settings.values()].flatMap(({ node }) =>
    node && unwrap(node).type !== "Literal" ? node : [],
  );
  return key ? [key, ...values] : values;
}

/** The opening tag of the `IconProvider`, on as many lines as the old one, with its comments. */
function openingTag(editor: FileEditor, provider: Provider, tag: string, indent: string): string {
  const { element, settings, reset, needed } = provider;
  const opening = element.openingElement;
  const parts = reset ? ["reset"] : [];
  const key = needed ? undefined : propsOf(element).byName.get("key");
  if (key) parts.push(editor.source(key));
  let read = opening.name.end;
  const commentsUpTo = (offset: number): void => {
    const pieces =
      key && key.start >= read && key.end <= offset
        ? [
            [read, key.start],
            [key.end, offset],
          ]
        : [[read, offset]];
    if (!needed) for (const [start, end] of pieces) parts.push(...editor.commentsIn(start!, end!));
  };
  for (const [name, value] of settings) {
    const node = value.node;
    if (isWithin(opening, node) && node.start >= read) {
      commentsUpTo(node.start);
      read = node.end;
    }
    parts.push(settingCode(editor, provider, name, value));
  }
  commentsUpTo(opening.end);

  const end = opening.selfClosing && !needed ? "/>" : ">";
  if (!/[\r\n]/.test(editor.source(opening))) return [`<${tag}`, ...parts].join(" ") + end;
  const line = editor.newline + indent;
  const step = indent.includes("\t") ? "\t" : "  ";
  return [`<${tag}`, ...parts].join(line + step) + line + end;
}

/** The starts of the lines in an element's children that may be indented without changing a value. */
function childLines(editor: FileEditor, element: Element): number[] {
  const [from, to] = [element.openingElement.end, element.closingElement!.start];
  const strings: Node[] = [];
  walk(element, (node) => void (/^(Template)?Literal$/.test(node.type) && strings.push(node)));
  const text = editor.source({ start: from, end: to });
  return Array.from(
    text.matchAll(/(\r\n|\r|\n)(?=[ \t]*\S)/g),
    (end) => from + end.index + end[0].length,
  ).filter((offset) => !strings.some(({ start, end }) => start < offset && offset < end));
}

/** The indentation that an element adds for its children, if they are on lines of their own. */
function indentStep(editor: FileEditor, element: Element): string | undefined {
  const inner = /^[ \t]*(?:\r\n|\r|\n)+([ \t]*)/.exec(
    editor.source({ start: element.openingElement.end, end: element.end }),
  )?.[1];
  const closes = editor.breakBefore(element.closingElement!.start);
  return inner !== undefined && closes
    ? inner.slice(editor.indentAt(element.start).length)
    : undefined;
}

/** Replaces a library's provider, or puts an `IconProvider` inside one that is still needed. */
export function editProvider(editor: FileEditor, provider: Provider, tag: string): void {
  const { code, newline } = editor;
  const { element, needed } = provider;
  const { openingElement: opening, closingElement: closing } = element;
  const indent = editor.indentAt(element.start);
  if (!needed) {
    code.update(opening.start, opening.end, openingTag(editor, provider, tag, indent));
    if (closing) code.update(closing.name.start, closing.name.end, tag);
    return;
  }
  const step = indentStep(editor, element);
  const line = step === undefined ? "" : newline + indent;
  code.appendLeft(
    opening.end,
    (line && line + step) + openingTag(editor, provider, tag, indent + (step ?? "")),
  );
  if (step) for (const offset of childLines(editor, element)) code.appendRight(offset, step);
  code.appendLeft(closing!.start, `${step ?? ""}</${tag}>${line}`);
}

/** Takes away a library's provider from around the `IconProvider` that has its settings. */
export function unwrapProvider(editor: FileEditor, { element }: Provider): void {
  const [inner] = childrenOf(element) as [Element];
  const step = indentStep(editor, element) ?? "";
  editor.code.remove(element.start, inner.start).remove(inner.end, element.end);
  for (const offset of step ? childLines(editor, element) : []) {
    if (editor.file.text.startsWith(step, offset)) editor.code.remove(offset, offset + step.length);
  }
}

/** Whether nothing would be lost with the tags: no comment, no key, and no last use of a name. */
export function canUnwrap(editor: FileEditor, { element, file }: Provider): boolean {
  const [inner] = childrenOf(element) as [Element];
  let strands = propsOf(element).byName.has("key") || inner.parent !== element;
  for (const attribute of element.openingElement.attributes) {
    walk(attribute, (node) => {
      const { references = [], import: imported } = file.bindingOf(node) ?? {};
      const isLast =
        references.length > 0 && references.every((use) => isWithin(element.openingElement, use));
      strands ||= isLast && !imported;
    });
  }
  const around =
    editor.source({ start: element.start, end: inner.start }) +
    editor.source({ start: inner.end, end: element.end });
  return !strands && !/\/[*/]/.test(around);
}
