import { parseSync, rawTransferSupported, type ParseResult, type ParserOptions } from "oxc-parser";

/** How to parse a file of this name. JSX is allowed in every JavaScript file. */
export function parserOptions(path: string): ParserOptions {
  return {
    lang: /\.[cm]?ts$/.test(path) ? "ts" : /\.[cm]?tsx$/.test(path) ? "tsx" : "jsx",
    sourceType: /\.c[jt]s$/.test(path) ? "commonjs" : "unambiguous",
    preserveParens: false,
  };
}

let rawTransfer = rawTransferSupported();

/** Parses for a caller that wants the tree, which raw transfer delivers about three times as fast. */
export function parse(path: string, text: string): ParseResult {
  if (rawTransfer) {
    try {
      return parseSync(path, text, { ...parserOptions(path), rawTransfer });
    } catch {
      // It reserves gigabytes of address space, which some containers refuse.
      rawTransfer = false;
    }
  }
  return parseSync(path, text, parserOptions(path));
}
