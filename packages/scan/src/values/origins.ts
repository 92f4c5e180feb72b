import { dirname } from "node:path";
import type { Node } from "oxc-parser";
import { isDependency } from "../files/paths.js";
import { classifySpecifier, iconExportName } from "../libraries/classify-specifier.js";
import type { LibrarySpecifier } from "../libraries/classify-specifier.js";
import { openIconSet } from "../libraries/open-icon-set.js";
import { isLayerSpecifier } from "../project/is-iconlayer.js";
import type { Project } from "../project/project.js";
import type { Place, SourceFile } from "../syntax/source-file.js";
import { keyOf, nameOf, parentOf, unwrap } from "../syntax/syntax.js";

/** What an expression stands for. Where a name is `*`, it is the whole namespace. */
export type Origin =
  /** An export of an `@iconlayer/` entry, or a member of the system that the call `system` made. */
  | { kind: "layer"; entry: string; name: string; system?: Place }
  /** What a `createIconSystem` call returned. */
  | { kind: "system"; entry: string; call: Place }
  /** An export of an icon library. `icon` is its name in its set, and `file` is the importer. */
  | {
      kind: "library";
      source: LibrarySpecifier;
      imported: string;
      icon: string | undefined;
      file: SourceFile;
    }
  /** An export of any other package, or of a specifier that leads to no file or to several. */
  | { kind: "package"; specifier: string; name: string }
  /** The namespace of a file that values are followed into. */
  | { kind: "module"; file: SourceFile }
  /** The expression, function or class that it comes down to, or the identifier of a variable. */
  | ({ kind: "value" } & Place);

/** A package that has bundled a whole UI kit hands its props around for minutes' worth of steps. */
const MAX_STEPS_IN_INSTALLED_FILE = 100_000;

const EXPORTS_ALL = /export\s*\*/;
const ROOT_EXPORTS = /^(Icon|IconProvider|defineIcon|createIconSystem|useIconTheme|iconWeights)$/;

/**
 * Follows names to where they come from: through renames, constants, destructuring, namespaces,
 * `require`, re-exports and systems. It caches, so make a new one after a file changes.
 */
export class Origins {
  /** Of each file's nodes and export names. */
  readonly #known = new WeakMap<SourceFile, Map<Node | string, Origin | undefined>>();

  readonly #steps = new Map<SourceFile, number>();

  constructor(readonly project: Project) {}

  /** Counts one step of a search. False once an installed file has had its share of them all. */
  mayGoOn(file: SourceFile): boolean {
    if (!isDependency(file.path)) return true;
    const steps = (this.#steps.get(file) ?? 0) + 1;
    this.#steps.set(file, steps);
    return steps <= MAX_STEPS_IN_INSTALLED_FILE;
  }

  /** The origin of an expression or a JSX tag's name. Undefined for a global or a missing export. */
  of(file: SourceFile, expression: Node): Origin | undefined {
    const node = unwrap(expression);
    return this.#once(file, file.bindingOf(node)?.node ?? node, () => this.#find(file, node));
  }

  #once(file: SourceFile, key: Node | string, find: () => Origin | undefined): Origin | undefined {
    let known = this.#known.get(file);
    if (!known) this.#known.set(file, (known = new Map()));
    // The first entry ends a cycle.
    if (!known.has(key)) known.set(key, undefined).set(key, find());
    return known.get(key);
  }

  /** The origin of what a file imports: an export name, `default` or `*`. */
  ofImport(file: SourceFile, specifier: string, name: string): Origin | undefined {
    if (isLayerSpecifier(specifier)) return { kind: "layer", entry: specifier, name };
    const source = classifySpecifier(specifier);
    if (source) return fromLibrary(source, name, file);
    const target = this.project.imported(specifier, file);
    if (!target) return { kind: "package", specifier, name };
    this.project.noteFollowed({ file, specifier });
    return name === "*" ? { kind: "module", file: target } : this.ofExport(target, name);
  }

  ofExport(file: SourceFile, name: string): Origin | undefined {
    return this.#once(file, name, () => this.#findExport(file, name));
  }

  #findExport(file: SourceFile, name: string): Origin | undefined {
    // Spares a barrel's hundreds of modules from being parsed.
    if (!file.mentions(name) && !file.mentions(EXPORTS_ALL)) return undefined;
    const { node, from } = file.exports.named.get(name) ?? {};
    if (from) return this.ofImport(file, from.specifier, from.imported);
    if (node) return this.of(file, node);
    return name === "default" ? undefined : this.#behindStars(file, name);
  }

  #behindStars(file: SourceFile, name: string): Origin | undefined {
    let guess: Origin | undefined;
    for (const { specifier } of file.exports.stars) {
      const origin = this.ofImport(file, specifier, name);
      const isThere = origin && this.#exports(file, specifier, origin, name);
      if (isThere) return origin;
      if (origin && isThere === undefined) guess ??= origin;
    }
    return guess;
  }

  /** A package answers to any name, so its own list has to decide. Undefined if there is none. */
  #exports(file: SourceFile, specifier: string, origin: Origin, name: string): boolean | undefined {
    if (isLayerSpecifier(specifier)) {
      return /^@iconlayer\/react(\/(static|lite))?$/.test(specifier)
        ? ROOT_EXPORTS.test(name)
        : undefined;
    }
    if (!classifySpecifier(specifier)) return !!this.project.imported(specifier, file);
    if (origin.kind !== "library" || !origin.icon) return false;
    const set = openIconSet(specifier, dirname(file.path));
    return set && !!set.find(name);
  }

  #member(object: Origin | undefined, name: string | undefined): Origin | undefined {
    if (!object || name === undefined) return undefined;
    if (object.kind === "module") return this.ofExport(object.file, name);
    if (object.kind === "system") {
      return { kind: "layer", entry: object.entry, name, system: object.call };
    }
    if (object.kind === "layer" && object.name === "*") return { ...object, name };
    if (object.kind === "package" && /^(\*|default)$/.test(object.name)) return { ...object, name };
    if (object.kind === "library" && /^(\*|icons|SSR)$/.test(object.imported)) {
      return fromLibrary(object.source, name, object.file);
    }
  }

  /** The origin of what a declaration's identifier or pattern receives. */
  #received(file: SourceFile, pattern: Node): Origin | undefined {
    const parent = parentOf(pattern);
    if (parent.type === "VariableDeclarator") {
      return parent.init ? this.of(file, parent.init) : undefined;
    }
    return parent.type === "Property"
      ? this.#member(this.#received(file, parentOf(parent)), keyOf(parent))
      : undefined;
  }

  #named(file: SourceFile, name: Node): Origin | undefined {
    const binding = file.bindingOf(name);
    if (!binding) return undefined;
    const { import: source, node } = binding;
    if (source) {
      return source.typeOnly ? undefined : this.ofImport(file, source.specifier, source.imported);
    }
    const variable: Origin = { kind: "value", file, node };
    if (binding.reassigned || binding.inNamespace) return variable;
    const parent = parentOf(node);
    const isOwnName = /^(Function|Class)/.test(parent.type) && "id" in parent && parent.id === node;
    if (isOwnName) return { kind: "value", file, node: parent };
    return this.#received(file, node) ?? variable;
  }

  #find(file: SourceFile, node: Node): Origin | undefined {
    const itself: Origin = { kind: "value", file, node };
    if (node.type === "Identifier" || node.type === "JSXIdentifier") return this.#named(file, node);
    if (node.type === "MemberExpression" || node.type === "JSXMemberExpression") {
      return this.#member(this.of(file, node.object), keyOf(node)) ?? itself;
    }
    if (node.type === "ExportSpecifier") return this.ofExport(file, nameOf(node.exported));
    // A bundled package calls its imports as `(0, lib.name)()`.
    if (node.type === "SequenceExpression") return this.of(file, node.expressions.at(-1)!);
    const isLoadOrCall = node.type === "AwaitExpression" || node.type === "CallExpression";
    return isLoadOrCall ? this.#resultOf(file, node) : itself;
  }

  #resultOf(file: SourceFile, node: Node): Origin | undefined {
    const load = node.type === "AwaitExpression" ? node.argument : node;
    const specifier = file.loads.find((each) => each.node === load)?.specifier;
    if (specifier) return this.ofImport(file, specifier, "*");
    const callee = node.type === "CallExpression" ? this.of(file, node.callee) : undefined;
    return callee?.kind === "layer" && callee.name === "createIconSystem"
      ? { kind: "system", entry: callee.entry, call: { file, node } }
      : { kind: "value", file, node };
  }
}

function fromLibrary(source: LibrarySpecifier, imported: string, file: SourceFile): Origin {
  return { kind: "library", source, imported, icon: iconExportName(source, imported), file };
}
