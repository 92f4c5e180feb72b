import {
  branchesOf,
  isNothing,
  keyOf,
  stringOf,
  unwrap,
  type Node,
  type SourceFile,
  type SourceScan,
} from "@iconlayer/scan";
import { lastName } from "@iconlayer/scan";
import { constantOf } from "./values.js";

/** The class names of an element. A CSS module's are written `file#name`. */
export interface Classes {
  always: string[];
  /** Those under a condition too. */
  possible: string[];
  /** There may be others. */
  open: boolean;
}

const JOINS_CLASSES = /^(cn|cx|clsx|classNames|classnames|twMerge|twJoin)$/;

export function classesOf(scan: SourceScan, file: SourceFile, value: Node | undefined): Classes {
  const classes: Classes = { always: [], possible: [], open: false };
  const seen = new Set<Node>();
  const add = (names: string[], always: boolean): void => {
    classes.possible.push(...names.filter(Boolean));
    if (always) classes.always.push(...names.filter(Boolean));
  };

  const read = (expression: Node, always: boolean): void => {
    const node = unwrap(expression);
    if (seen.has(node) || isNothing(node)) return;
    seen.add(node);
    const constant = constantOf(file, node);
    const sheet =
      node.type === "MemberExpression" && file.bindingOf(node.object)?.import?.specifier;
    if (stringOf(node) !== undefined) add(stringOf(node)!.split(/\s+/), always);
    else if (constant) read(constant, always);
    else if (sheet && /\.module\.\w+$/.test(sheet) && keyOf(node)) {
      add([`${scan.project.resolve(sheet, file.path) ?? sheet}#${keyOf(node)}`], always);
    } else if (node.type === "TemplateLiteral") {
      // A word that touches an expression is only part of a name.
      const words = node.quasis
        .map(({ value }) => value.cooked)
        .join("\0")
        .split(/\s+/);
      add(
        words.filter((word) => !word.includes("\0")),
        always,
      );
      if (words.some((word) => word.includes("\0") && word !== "\0")) classes.open = true;
      else for (const part of node.expressions) read(part, always);
    } else if (node.type === "CallExpression" && JOINS_CLASSES.test(lastName(node.callee))) {
      for (const part of node.arguments) read(part, always);
    } else if (node.type === "ObjectExpression" && node.properties.every(keyOf)) {
      add(
        node.properties.flatMap((part) => keyOf(part)!.split(/\s+/)),
        false,
      );
    } else if (branchesOf(node)[0] !== node) {
      for (const branch of branchesOf(node)) read(branch, false);
    } else classes.open = true;
  };
  if (value) read(value, true);
  return classes;
}
