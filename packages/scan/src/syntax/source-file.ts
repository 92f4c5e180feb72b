import type { Node, OxcError, ParseResult, Program } from "oxc-parser";
import { bindNames, type Binding, type Names } from "./bind-names.js";
import { findSpecifiers } from "./find-specifiers.js";
import { findExcess, TOO_DEEP, type Excess } from "./limits.js";
import { parse, parsesCleanly } from "./parse.js";
import { readExports, type Exports } from "./read-exports.js";
import { stringOf } from "./syntax.js";

/** A node, and the file that it is in. */
export interface Place {
  file: SourceFile;
  node: Node;
}

/** What to look for in a text. An expression must not have the `g` flag. */
export type Mention = string | RegExp;

/** One version of one file. It is parsed only when something asks for more than its text. */
export class SourceFile {
  readonly #text: string;
  #searched: Set<Mention> | undefined = new Set();
  #specifiers?: Set<string>;
  #parsed?: ParseResult;
  #bound?: Names;
  #exports?: Exports;
  #lineStarts?: number[];

  constructor(
    readonly path: string,
    text: string,
  ) {
    this.#text = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  }

  /** Without a byte-order mark. Every offset counts UTF-16 units of this text. */
  get text(): string {
    this.#searched = undefined;
    return this.#text;
  }

  /** Prefer this to a search of `text`: a cache then outlives the edits that keep the answer. */
  mentions(pattern: Mention): boolean {
    this.#searched?.add(pattern);
    return typeof pattern === "string" ? this.#text.includes(pattern) : pattern.test(this.#text);
  }

  /** What `mentions` was asked. Undefined once anything has taken the text, or parsed it. */
  get searched(): Mention[] | undefined {
    return this.#searched && [...this.#searched];
  }

  /** Everything in it that looks like a specifier, found without parsing. */
  get specifiers(): Set<string> {
    return (this.#specifiers ??= findSpecifiers(this.path, this.#text));
  }

  get #result(): ParseResult {
    if (this.#parsed) return this.#parsed;
    const excess = findExcess(this.text);
    return (this.#parsed = excess ? refused(this.path, excess) : parse(this.path, this.text));
  }

  get #names(): Names {
    try {
      return (this.#bound ??= bindNames(this.#result.program));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      // Generated code can nest deeper than the stack. It then counts as a file that does not parse.
      this.#parsed = refused(this.path, { message: TOO_DEEP, start: 0 });
      return (this.#bound = bindNames(this.#parsed.program));
    }
  }

  /** A quicker way to see that there are no `errors`, for a file whose tree is not needed. */
  get parsesCleanly(): boolean {
    if (this.#parsed) return this.errors.length === 0;
    return !findExcess(this.text) && parsesCleanly(this.path, this.text);
  }

  /** Syntax errors. With any, the program may be empty. */
  get errors(): OxcError[] {
    return this.#result.errors.filter(({ severity }) => (severity as string) === "Error");
  }

  /** The tree, without parentheses, each node with its `parent`. */
  get program(): Program {
    void this.#names;
    return this.#result.program;
  }

  /** Whether it parses, and reaches its variables only by their names. */
  get isUnderstood(): boolean {
    return !this.#names.hidesNames && this.errors.length === 0;
  }

  /** Every imported name, types included. */
  get imports(): Binding[] {
    return [...this.#names.topLevel.values()].filter((binding) => binding.import);
  }

  get exports(): Exports {
    return (this.#exports ??= readExports(this.program, this.#names));
  }

  /** Each `import()` and `require()`. A computed one has no specifier. */
  get loads(): { node: Node; specifier: string | undefined }[] {
    return this.#names.loads.map((node) => ({ node, specifier: loadedSpecifier(node) }));
  }

  /** The name in each JSX opening tag that is a component's. */
  get tags(): Node[] {
    return this.#names.tags;
  }

  /** Whether one of its `specifiers` is really imported, and not just written in a comment or a text. */
  links(specifier: string): boolean {
    const isIt = (node: Node): boolean => "source" in node && stringOf(node.source) === specifier;
    return this.program.body.some(isIt) || this.loads.some((each) => each.specifier === specifier);
  }

  /** Whether a name is declared at the top of the file. */
  declares(name: string): boolean {
    return this.#names.topLevel.has(name);
  }

  /** What an identifier declares or refers to. Undefined for a global. */
  bindingOf(node: Node): Binding | undefined {
    return this.#names.byNode.get(node);
  }

  /** Such as `"use client"`. */
  hasDirective(name: string): boolean {
    return this.#result.program.body.some((node) => "directive" in node && node.directive === name);
  }

  /** The line and column of an offset, both from 1, for any kind of line end. */
  locate(offset: number): { line: number; column: number } {
    const starts = (this.#lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    ]);
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low]! + 1 };
  }
}

/** An empty program with one syntax error. */
function refused(path: string, { message, start }: Excess): ParseResult {
  const { program, errors } = parse(path, "(");
  const labels = [{ message: null, start, end: start }];
  return { program, errors: errors.map((error) => ({ ...error, message, labels })) } as ParseResult;
}

function loadedSpecifier(node: Node): string | undefined {
  if (node.type === "ImportExpression") return stringOf(node.source);
  return node.type === "CallExpression" ? stringOf(node.arguments[0]) : undefined;
}
