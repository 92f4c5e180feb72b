import { walk, type Binding, type Node, type SourceFile } from "@iconlayer/scan";
import MagicString from "magic-string";
import { JOINS_CLASSES } from "./classes.js";
import type { Literal } from "./values.js";

/** Edits to one file, in the manner in which that file is written. */
export class FileEditor {
  readonly code: MagicString;
  readonly newline: string;
  /** The quotes of its strings, and of its JSX attributes. */
  readonly quote: string = '"';
  readonly jsxQuote: string = '"';
  /** Every capitalised identifier and class joiner in it, so that a new name hides none and is hidden by none. */
  readonly names: Map<string, Node[]> = new Map();

  constructor(readonly file: SourceFile) {
    const { text } = file;
    this.code = new MagicString(text);
    this.newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    let [quote, jsxQuote]: (string | undefined)[] = [];
    walk(file.program, (node) => {
      if (node.type === "ImportDeclaration") quote ??= text[node.source.start];
      else if (node.type === "JSXAttribute" && node.value?.type === "Literal")
        jsxQuote ??= text[node.value.start];
      else if (
        (node.type === "Identifier" || node.type === "JSXIdentifier") &&
        (/^[A-Z]/.test(node.name) || JOINS_CLASSES.test(node.name)) &&
        node.parent
      ) {
        if (!this.names.has(node.name)) this.names.set(node.name, []);
        this.names.get(node.name)!.push(node);
      }
    });
    this.quote = quote ?? this.quote;
    this.jsxQuote = jsxQuote ?? this.jsxQuote;
  }

  /** Whether a top-level name means the same everywhere in the file. */
  isUnshadowed(binding: Binding): boolean {
    const uses = this.names.get(binding.name);
    return !!uses?.every((node) => (this.file.bindingOf(node) ?? binding) === binding);
  }

  /** The function that the file imports to join class names, such as `cn`. */
  get classJoiner(): string | undefined {
    return this.file.imports.find(
      (binding) =>
        JOINS_CLASSES.test(binding.name) && !binding.import!.typeOnly && this.isUnshadowed(binding),
    )?.name;
  }

  source({ start, end }: { start: number; end: number }): string {
    return this.file.text.slice(start, end);
  }

  /** The white space before an offset. */
  spaceBefore(offset: number): string {
    let start = offset;
    while (/\s/.test(this.file.text[start - 1] ?? "")) start--;
    return this.file.text.slice(start, offset);
  }

  /** The line end and indentation before an offset, if it is the first thing on its line. */
  breakBefore(offset: number): string | undefined {
    return /(\r\n|\r|\n)[ \t]*$/.exec(this.spaceBefore(offset))?.[0];
  }

  /** The indentation of the line that an offset is on. */
  indentAt(offset: number): string {
    const start = offset - this.file.locate(offset).column + 1;
    return /^[ \t]*/.exec(this.file.text.slice(start, offset))![0];
  }

  literal(value: Literal): string {
    const plain = typeof value === "string" && !/['"\\\p{Cc}]/u.test(value);
    return plain ? this.quote + value + this.quote : JSON.stringify(value);
  }

  attribute(name: string, value: Literal | { code: string }): string {
    if (value === true) return name;
    if (typeof value === "object") return `${name}={${value.code}}`;
    // Only printable ASCII that JSX does not decode.
    const plain = typeof value === "string" && /^[ -~]*$/.test(value) && !/['"&\\]/.test(value);
    return plain
      ? `${name}=${this.jsxQuote}${value}${this.jsxQuote}`
      : `${name}={${this.literal(value)}}`;
  }

  /** The comments in a stretch that holds nothing but them, names and punctuation. */
  commentsIn(start: number, end: number): string[] {
    return this.file.text.slice(start, end).match(/\/\*[^]*?\*\/|\/\/.*/g) ?? [];
  }

  /** Removes a node with the space before it, unless that would pull code into a line comment. */
  removeWithSpace({ start, end }: { start: number; end: number }): void {
    const from = start - this.spaceBefore(start).length;
    const lineAbove = this.file.text.slice(from - this.file.locate(from).column + 1, from);
    const endsLine = /^[ \t]*[\r\n]/.test(this.file.text.slice(end, end + 200));
    this.code.remove(lineAbove.includes("//") && !endsLine ? start : from, end);
  }
}
