import { isNothing, keyOf, type Element, type Node, type Syntax } from "@iconlayer/scan";
import { partsOf, type Site, type Written } from "./element-props.js";
import type { Literal } from "./values.js";
import type { FileEditor } from "./file-editor.js";

/** A prop to write. */
export interface NewProp {
  name: string;
  value: Literal | { code: string };
}

/** The edits that differ between JSX and a call of `createElement`. */
export interface PropsEditor {
  rename(prop: Written, to: string): void;
  remove(prop: Written): void;
  replace(prop: Written, by: NewProp): void;
  /** Makes the value one that can be edited on its own, and gives it. */
  valueOf(prop: Written): Node;
  /** Gives the element a new tag, and the props to go before and after the others. */
  finish(tag: string, first: NewProp[], last: NewProp[]): void;
}

export const propsEditor = (editor: FileEditor, site: Site): PropsEditor =>
  site.element.type === "JSXElement"
    ? jsxEditor(editor, site.element)
    : callEditor(editor, site.element, partsOf(site));

const nameNodeOf = (prop: Written): Node => (prop.type === "Property" ? prop.key : prop.name);

function jsxEditor(editor: FileEditor, element: Element): PropsEditor {
  const { code } = editor;
  const { openingElement: opening, closingElement: closing } = element;
  return {
    rename: (prop, to) => void code.update(nameNodeOf(prop).start, nameNodeOf(prop).end, to),
    remove: (prop) => editor.removeWithSpace(prop),
    replace: ({ start, end }, by) =>
      void code.update(start, end, editor.attribute(by.name, by.value)),
    valueOf: ({ value }) => (value?.type === "JSXExpressionContainer" ? value.expression : value!),
    finish(tag, first, last) {
      const { attributes, name } = opening;
      const separator = (attributes[0] && editor.breakBefore(attributes[0].start)) ?? " ";
      const print = (props: NewProp[]): string =>
        props.map((prop) => separator + editor.attribute(prop.name, prop.value)).join("");
      code.update(name.start, name.end, tag + print(first));
      if (last.length > 0) code.appendRight(attributes.at(-1)!.end, print(last));
      if (closing) code.update(closing.name.start, closing.name.end, tag);
    },
  };
}

function callEditor(editor: FileEditor, call: Syntax.CallExpression, parts: Node[]): PropsEditor {
  const { code, file } = editor;
  const [type, props] = call.arguments as [Node, Node?];
  /** Shorthand properties that must be spelled out, with their keys. */
  const keys = new Map<Written, string>();
  const isShorthand = (prop: Written): boolean => prop.type === "Property" && prop.shorthand;
  const print = ({ name, value }: NewProp): string =>
    `${name}: ${typeof value === "object" ? value.code : editor.literal(value)}`;

  const addProps = (first: string[], last: string[]): void => {
    const [head] = parts;
    if (!props)
      code.appendLeft(call.end - 1, `${hasLastComma() ? "" : ","} { ${first.join(", ")} }`);
    else if (!head || isNothing(props))
      code.update(props.start, props.end, `{ ${first.join(", ")} }`);
    else if (head === props) {
      code.prependRight(props.start, `{ ${first.join(", ")}, ...`);
      code.appendLeft(props.end, `${last.map((each) => `, ${each}`).join("")} }`);
    } else {
      const separator = `,${editor.breakBefore(head.start) ?? " "}`;
      code.appendLeft(
        props.start + 1,
        (editor.breakBefore(head.start) ?? " ") + first.join(separator) + ",",
      );
      code.appendRight(parts.at(-1)!.end, last.map((each) => separator + each).join(""));
    }
  };
  const hasLastComma = (): boolean => /,\s*$/.test(file.text.slice(type.end, call.end - 1));

  return {
    rename(prop, to) {
      if (isShorthand(prop)) keys.set(prop, to);
      else code.update(nameNodeOf(prop).start, nameNodeOf(prop).end, to);
    },
    remove(prop) {
      const comma = /^\s*,/.exec(file.text.slice(prop.end, call.end))?.[0] ?? "";
      editor.removeWithSpace({ start: prop.start, end: prop.end + comma.length });
    },
    replace: ({ start, end }, by) => void code.update(start, end, print(by)),
    valueOf(prop) {
      if (isShorthand(prop) && !keys.has(prop)) keys.set(prop, keyOf(prop)!);
      return prop.value!;
    },
    finish(tag, first, last) {
      for (const [prop, key] of keys) code.prependLeft(prop.start, `${key}: `);
      code.update(type.start, type.end, tag);
      if (first.length > 0) addProps(first.map(print), last.map(print));
    },
  };
}
