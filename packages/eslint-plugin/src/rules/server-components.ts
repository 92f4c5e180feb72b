// What is wrong in a file only if it runs on the server.
import {
  classifySpecifier,
  elementNamedBy,
  installedSet,
  isDependency,
  isIcon,
} from "@iconlayer/scan";
import { keyOf, openIconSet, readSource, relativePath, runtimeImports } from "@iconlayer/scan";
import type { IconOrigin, LibrarySpecifier, Node, Place, SourceFile } from "@iconlayer/scan";
import { dirname } from "node:path";
import { writeString } from "../remedies/edits.js";
import type { FileFacts } from "../facts/file-facts.js";
import { callsIn, filesMentioning } from "../facts/find-calls.js";
import { heldIcon } from "../facts/held-icon.js";
import { textOf, type Fault, type Remedy } from "../fault.js";
import { isNewEntry, isNewOrigin, isNewProp, isNewSpecifier } from "../first-release.js";

const shown = ({ around }: FileFacts, path: string): string =>
  relativePath(around.project.options.root, path);

/** Ends a message about a file that is not itself an entry of the server. */
const through = (facts: FileFacts, entry: string): string =>
  entry === facts.file.path ? "" : ` This file runs on the server through ${shown(facts, entry)}.`;

function serverSpecifier(file: SourceFile, source: LibrarySpecifier): string {
  const { library } = source;
  const { set } = library.serverTwin!;
  if (source.kind === "icon") return library.package + library.iconPath!(set, source.file);
  return openIconSet(library.package + set, dirname(file.path))?.specifier ?? library.package + set;
}

function toServerEntry(
  { around, origins, file }: FileFacts,
  node: Node,
  specifier: string,
): Remedy | undefined {
  if (node.type !== "ImportDeclaration") return undefined;
  const imported = node.specifiers.map(({ local }) => origins.of(file, local));
  if (!imported.every(isIcon) || imported.length === 0) return undefined;
  // Where the file also runs in the browser, its icons would stop following the library's provider.
  const { provider } = imported[0]!.source.library;
  const isSafe =
    !around.boundary.clientEntryOf(file) ||
    !provider ||
    filesMentioning(around.project, provider).length === 0;
  const edits = [writeString({ file, node: node.source }, specifier)];
  return { title: `Import from "${specifier}"`, edits, isSafe };
}

export function* serverImport(facts: FileFacts): Iterable<Fault> {
  const { around, file } = facts;
  for (const { specifier, node } of runtimeImports(file)) {
    const source = classifySpecifier(specifier);
    if (!source?.library.serverTwin || source.set !== source.library.package) continue;
    const entry = around.boundary.serverEntryOf(file);
    if (!entry) return;
    const twin = serverSpecifier(file, source);
    yield {
      node,
      subject: specifier,
      message: `"${specifier}" creates a React context, which a Server Component cannot load. Import from "${twin}", or add "use client".${through(facts, entry)}`,
      remedy: () => toServerEntry(facts, node, twin),
      isNew: isNewSpecifier(specifier) || isNewEntry(entry),
    };
  }
}

/** Data can be sent to the browser, and so can what a client file exports, which is a reference. */
function canBeSent(icon: IconOrigin): boolean {
  if (icon.source.library.renders === "data" || icon.file.hasDirective("use client")) return true;
  const set = installedSet(icon);
  const path = set?.directImport(icon.icon)?.path ?? set?.path;
  return !!path && /^\s*["']use client["']/m.test(readSource(path));
}

/** The file whose `"use client"` makes a tag a Client Component. */
function clientFileOf(
  { around, origins }: FileFacts,
  { file, node: tag }: Place,
): SourceFile | undefined {
  const origin = origins.of(file, tag);
  if (!origin || origin.kind === "layer" || origin.kind === "library") return undefined;
  const root = tag.type === "JSXMemberExpression" ? tag.object : tag;
  const specifier = file.bindingOf(root)?.import?.specifier;
  const path = specifier && around.project.resolve(specifier, file.path);
  const files = [
    path ? around.project.file(path) : undefined,
    origin.kind === "value" ? origin.file : undefined,
  ];
  return files.find((each) => each?.hasDirective("use client"));
}

export function* serverProp(facts: FileFacts): Iterable<Fault> {
  const { around, origins, file } = facts;
  const entry = file.tags.length > 0 && around.boundary.serverEntryOf(file);
  if (!entry) return;
  for (const tag of file.tags) {
    for (const node of elementNamedBy(tag)!.openingElement.attributes) {
      const value = node.type === "JSXAttribute" ? node.value : node.argument;
      const icon = value && heldIcon(around.tracer, { file, node: value });
      const client = icon && clientFileOf(facts, { file, node: tag });
      if (!client || canBeSent(icon)) continue;
      const [name, prop] = [textOf({ file, node: tag }), keyOf(node) ?? "a spread"];
      const isInstalled = isDependency(client.path) && around.project.follows(client.path);
      yield {
        node,
        subject: `${name} ${prop}`,
        message: `The component ${icon.icon} goes to the Client Component <${name}> in ${prop}, and React cannot send a function. Pass defineIcon(${icon.icon}) and draw it with <Icon>, or pass an element.${through(facts, entry)}`,
        isNew:
          isNewOrigin(icon) ||
          isInstalled ||
          isNewEntry(entry) ||
          isNewProp(origins, { file, node: value }),
      };
    }
  }
}

export function* serverRender(facts: FileFacts): Iterable<Fault> {
  const { around, origins, file } = facts;
  const { clientIcons } = around.stringRenders;
  for (const node of clientIcons.size > 0 ? callsIn(file) : []) {
    const { call, tag } = clientIcons.get(node) ?? {};
    if (!call || !tag) continue;
    const name = textOf({ file, node: tag });
    const origin = origins.of(file, tag);
    const isPlain = origin?.kind === "layer" && !origin.system;
    const advice = isPlain
      ? 'Import Icon from "@iconlayer/react/static".'
      : 'Use the Icon of "@iconlayer/react/static", or of a system that is made with that entry.';
    const at = `${shown(facts, call.file.path)}:${call.file.locate(call.node.start).line}`;
    yield {
      node,
      subject: name,
      message: `<${name}> is rendered to a string on the server at ${at}, where ${origin?.kind === "layer" ? "it" : "its Icon"} is a client reference and throws. ${advice}`,
    };
  }
}
