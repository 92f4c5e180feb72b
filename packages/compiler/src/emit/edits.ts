import { type SourceFile, parentOf } from "@iconlayer/scan";
import type { Node } from "oxc-parser";

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** One name that a statement imports or re-exports. `imported` is `*` for a namespace. */
export interface Link {
  specifier: string;
  imported: string;
  /** The local name, or the exported one. */
  name: string;
}

const quoted = (name: string): string =>
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : JSON.stringify(name);

export function printLink(keyword: string, { specifier, imported, name }: Link): string {
  const clause =
    imported === "*" ? `* as ${quoted(name)}` : `{ ${quoted(imported)} as ${quoted(name)} }`;
  return `${keyword} ${clause} from ${JSON.stringify(specifier)};`;
}

function startsStatement(node: Node): boolean {
  const parent = parentOf(node);
  if (parent.start !== node.start || parent.type === "Program") return false;
  return parent.type === "ExpressionStatement" || startsStatement(parent);
}

/** The changes to one file, each in place of one node. */
export class Edits {
  readonly list: Edit[] = [];
  /** Statements to add at the end. */
  readonly appended: string[] = [];
  readonly #imports = new Map<string, Link>();

  constructor(readonly file: SourceFile) {}

  /** The statements for the names that `importName` gave out. */
  get imports(): string {
    return [...this.#imports.values()].map((link) => printLink("import", link)).join("");
  }

  /** A new local name for an export. It is a component's in JSX, and clashes with nothing. */
  importName(specifier: string, imported: string): string {
    const key = `${specifier}\0${imported}`;
    if (!this.#imports.has(key)) {
      let name = `Iconlayer$${this.#imports.size}`;
      while (this.file.text.includes(name)) name += "$";
      this.#imports.set(key, { specifier, imported, name });
    }
    return this.#imports.get(key)!.name;
  }

  /** Keeps the number of lines, for tools that drop the source map. */
  replace(node: Node, text: string): void {
    const { start, end, type } = node;
    const parent = parentOf(node);
    const old = this.file.text.slice(start, end);
    const breaks = "\n".repeat(old.split("\n").length - 1);
    if (type.endsWith("Declaration")) text = (text || "export {};") + breaks;
    else if (parent.type === "Property" && parent.shorthand) text = `${old}: ${text}`;
    else if (!type.startsWith("JSX") && (breaks || text[0] === "{")) {
      // A statement that starts with a parenthesis would continue one that has no semicolon.
      text = `${startsStatement(node) ? "Object" : ""}(${text}${breaks})`;
    }
    this.list.push({ start, end, text });
  }

  /** Removes a property, with the comma after it. */
  remove(node: Node): void {
    const { text } = this.file;
    const comma = /^(\s|\/\*[^]*?\*\/|\/\/.*)*,/.exec(text.slice(node.end, parentOf(node).end));
    const end = node.end + (comma?.[0].length ?? 0);
    this.list.push({
      start: node.start,
      end,
      text: text.slice(node.start, end).replace(/[^\n]/g, ""),
    });
  }

  covers(node: Node): boolean {
    return this.list.some(({ start, end }) => start <= node.start && node.end <= end);
  }
}
