import {
  classifySpecifier,
  elementNamedBy,
  installedSet,
  keyOf,
  mappedItems,
  readSource,
} from "@iconlayer/scan";
import { relativePath, runtimeImports } from "@iconlayer/scan";
import type { Element, IconOrigin, SourceFile } from "@iconlayer/scan";
import { lineOf, type AuditContext, type Fault } from "../audit-context.js";
import { isNewOrigin, isNewSpecifier } from "../first-release.js";

/** Data can be sent to the browser, and so can what a client file exports, which is a reference. */
function canBeSent(icon: IconOrigin): boolean {
  if (icon.source.library.renders === "data" || icon.file.hasDirective("use client")) return true;
  const set = installedSet(icon);
  const path = set?.directImport(icon.icon)?.path ?? set?.path;
  return !!path && /^\s*["']use client["']/m.test(readSource(path));
}

/** What is wrong in a file only if it runs on the server, which is known once all are read. */
export class ServerChecks {
  readonly #suspects: Fault[] = [];

  constructor(readonly context: AuditContext) {}

  add(file: SourceFile): void {
    if (file.hasDirective("use client")) return;
    for (const { specifier, node } of runtimeImports(file)) {
      const source = classifySpecifier(specifier);
      if (source?.set !== "@phosphor-icons/react") continue;
      const twin = source.kind === "icon" ? `/dist/ssr/${source.file}` : "/ssr";
      this.#suspects.push({
        rule: "server-import",
        at: lineOf({ file, node }),
        subject: specifier,
        message: `"${specifier}" creates a React context, which a Server Component cannot load. Import from "${source.set}${twin}", or add "use client".`,
        isNew: isNewSpecifier(specifier),
      });
    }
    const { scan } = this.context;
    const hasIcons = file.imports.some(
      ({ node, references }) =>
        references.length > 0 && scan.concernsIcons(scan.origins.of(file, node)),
    );
    if (!hasIcons) return;
    for (const tag of file.tags) this.#checkProps(file, elementNamedBy(tag)!);
  }

  #checkProps(file: SourceFile, { openingElement: { name, attributes } }: Element): void {
    const { scan } = this.context;
    for (const node of attributes) {
      const value = node.type === "JSXAttribute" ? node.value : node.argument;
      if (!value) continue;
      const icon = [{ file, node: value }, ...mappedItems(scan, { file, node: value })]
        .map((each) => scan.iconIn(each.file, each.node))
        .find(Boolean);
      if (!icon || !this.#isClient(file, name) || canBeSent(icon)) continue;
      const tag = file.text.slice(name.start, name.end);
      const prop = keyOf(node) ?? "a spread";
      this.#suspects.push({
        rule: "server-prop",
        at: lineOf({ file, node }),
        subject: `${tag} ${prop}`,
        message: `The component ${icon.icon} goes to the Client Component <${tag}> in ${prop}, and React cannot send a function. Pass defineIcon(${icon.icon}) and draw it with <Icon>, or pass an element.`,
        isNew: isNewOrigin(icon),
      });
    }
  }

  #isClient(file: SourceFile, tag: Element["openingElement"]["name"]): boolean {
    const { values, project } = this.context.scan;
    const origin = values.of(file, tag);
    if (!origin || origin.kind === "layer" || origin.kind === "library") return false;
    if (origin.kind === "value" && origin.file.hasDirective("use client")) return true;
    const root = tag.type === "JSXMemberExpression" ? tag.object : tag;
    const specifier = file.bindingOf(root)?.import?.specifier;
    const path = specifier && project.resolve(specifier, file.path);
    return !!path && !!project.file(path)?.hasDirective("use client");
  }

  /** `serverFiles` gives the entry that takes each file to the server. */
  finish(serverFiles: ReadonlyMap<string, string>, dir: string): void {
    for (const fault of this.#suspects) {
      const { at, message } = fault;
      const entry = serverFiles.get(at.path);
      if (!entry) continue;
      const why = ` This file runs on the server through ${relativePath(dir, entry)}.`;
      this.context.report({ ...fault, message: entry === at.path ? message : message + why });
    }
  }
}
