import {
  propsOf,
  stringOf,
  unwrap,
  type Attribute,
  type Element,
  type Node,
} from "@iconlayer/scan";
import { variantFor } from "../../variant-for.js";
import type { Change } from "../icon-draft.js";
import { attributeValue, withFallback } from "../values.js";
import type { FileEditor } from "./file-editor.js";

/** The strings of `"a"` or `test ? "a" : "b"`, or nothing if the value may be anything else. */
function stringChoices(value: Node): Node[] | undefined {
  if (value.type === "JSXExpressionContainer") return stringChoices(value.expression);
  if (value.type !== "ConditionalExpression") {
    return value === unwrap(value) && stringOf(value) !== undefined ? [value] : undefined;
  }
  const [yes, no] = [stringChoices(value.consequent), stringChoices(value.alternate)];
  return yes && no && [...yes, ...no];
}

/** Turns a `weight` into the `variant` that means it, if one does for each value that it can take. */
export function variantCode(editor: FileEditor, value: Node): [Node, string][] | undefined {
  const edits = stringChoices(value)?.map((node): [Node, string | undefined] => {
    const variant = variantFor(stringOf(node)!);
    const quote = editor.source(node)[0];
    return [node, variant && quote + variant + quote];
  });
  return edits?.every(([, text]) => text) ? (edits as [Node, string][]) : undefined;
}

function addClasses(editor: FileEditor, attribute: Attribute, names: string): void {
  const value = attribute.value!;
  const inner = value.type === "JSXExpressionContainer" ? value.expression : value;
  if (
    inner.type === "TemplateLiteral" ||
    (inner.type === "Literal" && stringOf(inner) !== undefined)
  ) {
    editor.code.appendLeft(inner.start + 1, `${names} `);
  } else {
    const [open, close] = inner.type === "SequenceExpression" ? "()" : ["", ""];
    editor.code.appendLeft(inner.start, `[${editor.literal(names)}, ${open}`);
    editor.code.appendLeft(inner.end, `${close}].filter(Boolean).join(${editor.literal(" ")})`);
  }
}

/** Rewrites `<Heart … />` to `<Icon icon={Heart} … />`, touching only what has to change. */
export function editIcon(
  editor: FileEditor,
  element: Element,
  changes: readonly Change[],
  tag: string,
): void {
  const { code, file } = editor;
  const { openingElement: opening, closingElement: closing } = element;
  const { byName } = propsOf(element);
  const added = [editor.attribute("icon", { code: editor.source(opening.name) })];
  const rename = ({ name }: Attribute, to: string): void =>
    void code.update(name.start, name.end, to);

  for (const change of changes) {
    const attribute = byName.get(
      "name" in change ? change.name : change.kind === "variant" ? "weight" : "className",
    )!;
    if (change.kind === "add") added.push(editor.attribute(change.name, change.value));
    else if (change.kind === "remove") editor.removeWithSpace(attribute);
    else if (change.kind === "rename") rename(attribute, change.to);
    else if (change.kind === "default") {
      const value = attributeValue(file, attribute)!;
      const [before, after] = withFallback(
        { ...value, code: "\0" },
        editor.literal(change.value),
      ).split("\0");
      code.appendLeft(value.node!.start, before!).appendLeft(value.node!.end, after!);
    } else if (change.kind === "classes") {
      if (attribute?.value) addClasses(editor, attribute, change.names.join(" "));
      else added.push(editor.attribute("className", change.names.join(" ")));
    } else {
      const edits = attribute.value && variantCode(editor, attribute.value);
      if (edits) rename(attribute, "variant");
      for (const [{ start, end }, text] of edits || []) code.update(start, end, text);
    }
  }

  const [first] = opening.attributes;
  const separator = (first && editor.breakBefore(first.start)) ?? " ";
  code.update(opening.name.start, opening.name.end, [tag, ...added].join(separator));
  if (closing) code.update(closing.name.start, closing.name.end, tag);
}
