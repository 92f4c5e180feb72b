import { keyOf, lastName, stringOf, type Node } from "@iconlayer/scan";
import { variantFor } from "../../variant-for.js";
import type { Change } from "../plan/change.js";
import { JOINS_CLASSES } from "../../rewrite/classes.js";
import { isWritten, partsOf, tagOf, type Site } from "../../rewrite/element-props.js";
import { needsBrackets } from "../../rewrite/values.js";
import type { FileEditor } from "../../rewrite/file-editor.js";
import { propsEditor, type NewProp } from "../../rewrite/props-editor.js";

/** The strings of `"a"` or `test ? "a" : "b"`, or nothing if the value may be anything else. */
function stringChoices(value: Node): Node[] | undefined {
  if (value.type !== "ConditionalExpression") {
    return /^(Template)?Literal$/.test(value.type) && stringOf(value) ? [value] : undefined;
  }
  const [yes, no] = [stringChoices(value.consequent), stringChoices(value.alternate)];
  return yes && no && [...yes, ...no];
}

/** Turns weights into the variants that mean them, if one does for each, and says whether it did. */
function toVariants(editor: FileEditor, value: Node): boolean {
  const choices = stringChoices(value);
  if (!choices?.every((node) => variantFor(stringOf(node)!))) return false;
  for (const node of choices) {
    editor.code.update(node.start + 1, node.end - 1, variantFor(stringOf(node)!)!);
  }
  return true;
}

function surround({ code }: FileEditor, node: Node, before: string, after: string): void {
  code.appendLeft(node.start, before).appendLeft(node.end, after);
}

function addClasses(editor: FileEditor, value: Node, names: string): void {
  const literal = editor.literal(names);
  if (
    value.type === "TemplateLiteral" ||
    (value.type === "Literal" && stringOf(value) !== undefined)
  ) {
    return void editor.code.appendLeft(value.start + 1, `${names} `);
  }
  const [first] =
    value.type === "CallExpression" && JOINS_CLASSES.test(lastName(value.callee))
      ? value.arguments
      : [];
  if (first) {
    return void editor.code.appendLeft(
      first.start,
      `${literal},${editor.breakBefore(first.start) ?? " "}`,
    );
  }
  const [open, close] = value.type === "SequenceExpression" ? ["(", ")"] : ["", ""];
  const { classJoiner } = editor;
  if (classJoiner) surround(editor, value, `${classJoiner}(${literal}, ${open}`, `${close})`);
  else {
    const join = `.filter(Boolean).join(${editor.literal(" ")})`;
    surround(editor, value, `[${literal}, ${open}`, `${close}]${join}`);
  }
}

/** Rewrites `<Heart … />` to `<Icon icon={Heart} … />`, touching only what has to change. */
export function editIcon(
  editor: FileEditor,
  site: Site,
  changes: readonly Change[],
  tag: string,
): void {
  const props = propsEditor(editor, site);
  const written = new Map(
    partsOf(site)
      .filter(isWritten)
      .map((prop) => [keyOf(prop), prop]),
  );
  const first: NewProp[] = [{ name: "icon", value: { code: editor.source(tagOf(site)) } }];
  const last: NewProp[] = [];

  const apply = (change: Change): void => {
    switch (change.kind) {
      case "add":
        return void (change.last ? last : first).push(change);
      case "remove":
        return props.remove(written.get(change.name)!);
      case "rename":
        return props.rename(written.get(change.name)!, change.to);
      case "default": {
        const value = props.valueOf(written.get(change.name)!);
        const [open, close] = needsBrackets(value) ? ["(", ")"] : ["", ""];
        return surround(editor, value, open, `${close} ?? ${editor.literal(change.value)}`);
      }
      case "classes": {
        const prop = written.get("className");
        const names = change.names.join(" ");
        if (prop?.value) return addClasses(editor, props.valueOf(prop), names);
        return void first.push({ name: "className", value: names });
      }
      case "variant": {
        const prop = written.get("weight")!;
        if (prop.value && toVariants(editor, props.valueOf(prop))) props.rename(prop, "variant");
      }
    }
  };
  changes.forEach(apply);
  props.finish(tag, first, last);
}
