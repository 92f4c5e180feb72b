import type { IconWeight } from "@iconlayer/core";
import { WEIGHTS } from "@iconlayer/core/internal";
import { isParsed, keyOf, parentOf, SourceFile, stringOf, walk } from "@iconlayer/scan";
import type { IconSet, Node } from "@iconlayer/scan";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** A library's ES module of one icon, and the parts of it that an app may do without. */
export interface LibraryModule {
  file: SourceFile;
  /** The specifier of each import, with the file that a relative one names. */
  imports: { node: Node; path: string | undefined }[];
  /** The `key` properties of its shapes. Only React's development build looks at them. */
  keys: Node[];
  /** The entries of its `Map` of weights. */
  weights: Map<IconWeight, Node>;
  /** The module that it imports its weights from, if it has none itself. */
  data?: LibraryModule | undefined;
}

/** Beyond this a module holds a whole set, and is not worth parsing for one icon. */
const MAX_LENGTH = 100_000;

/** The `key` in `["path", { d, key }]`. */
function isShapeKey(node: Node): boolean {
  if (node.type !== "Property" || keyOf(node) !== "key") return false;
  const pair = parentOf(parentOf(node));
  return pair.type === "ArrayExpression" && stringOf(pair.elements[0]) !== undefined;
}

/** The weight of `["bold", shapes]` in `new Map([…])`. */
function weightOfEntry(node: Node): IconWeight | undefined {
  if (node.type !== "ArrayExpression") return undefined;
  const weight = WEIGHTS.find((each) => each === stringOf(node.elements[0]));
  return weight && parentOf(parentOf(node)).type === "NewExpression" ? weight : undefined;
}

function parseModule(path: string, text: string): LibraryModule | undefined {
  const file = new SourceFile(path, text);
  if (text.length > MAX_LENGTH || !isParsed(file) || file.program.sourceType !== "module") return;
  const module: LibraryModule = { file, imports: [], keys: [], weights: new Map() };
  walk(file.program, (node) => {
    const weight = weightOfEntry(node);
    if (weight) module.weights.set(weight, node);
    else if (isShapeKey(node)) module.keys.push(node);
    else if (node.type.endsWith("Declaration") && "source" in node && node.source) {
      const specifier = stringOf(node.source)!;
      const imported = specifier.startsWith(".") ? join(dirname(path), specifier) : undefined;
      module.imports.push({ node: node.source, path: imported });
    }
  });
  return module;
}

const known = new Map<string, LibraryModule | undefined>();

function readAlone(path: string): LibraryModule | undefined {
  if (!known.has(path)) {
    try {
      known.set(path, parseModule(path, readFileSync(path, "utf8")));
    } catch {
      // Its importer leaves the extension to the bundler.
      known.set(path, undefined);
    }
  }
  return known.get(path);
}

/** Undefined for what is not a small ES module. */
export function readModule(path: string): LibraryModule | undefined {
  const module = readAlone(path);
  if (module?.weights.size === 0) {
    module.data ??= module.imports
      .map((each) => (each.path === undefined ? undefined : readAlone(each.path)))
      .find((each) => each?.weights.size);
  }
  return module;
}

/** Whether a module and all that it imports are ES modules that need nothing but React. */
function needsOnlyReact(path: string, seen = new Set<string>()): boolean {
  if (seen.has(path)) return true;
  seen.add(path);
  const isFine = ({ node, path: imported }: LibraryModule["imports"][number]): boolean =>
    imported ? needsOnlyReact(imported, seen) : /^react($|\/)/.test(stringOf(node)!);
  return readAlone(path)?.imports.every(isFine) ?? false;
}

const standalone = new WeakMap<IconSet, boolean>();

/**
 * Whether a set's modules load as they are, in Node and in a browser. Those of other sets need a
 * bundler's help, which they get through their root. One icon answers for all.
 */
export function hasStandaloneModules(set: IconSet): boolean {
  if (!standalone.has(set)) {
    const [icon] = set.library.iconPath ? set.icons : [];
    const path = icon && set.directImport(icon.name)?.path;
    standalone.set(set, !!path && needsOnlyReact(path));
  }
  return standalone.get(set)!;
}

const USE_CLIENT = /^\s*(\/\*[^]*?\*\/\s*|\/\/.*\s+|["']use strict["'];?\s*)*["']use client["']/;
const clientOnly = new WeakMap<IconSet, boolean>();

/** Whether a Server Component gets only a reference to a set's icons. One icon answers for all. */
export function isClientOnly(set: IconSet, name: string): boolean {
  if (!clientOnly.has(set)) {
    const paths = [set.path, set.directImport(name)?.path ?? set.path];
    clientOnly.set(
      set,
      paths.some((path) => USE_CLIENT.test(readFileSync(path, "utf8"))),
    );
  }
  return clientOnly.get(set)!;
}
