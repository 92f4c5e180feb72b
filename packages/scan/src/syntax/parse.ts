import { parseSync, rawTransferSupported, type ParseResult, type ParserOptions } from "oxc-parser";

function languageOf(path: string): ParserOptions["lang"] {
  if (/\.[cm]?ts$/.test(path)) return "ts";
  return /\.[cm]?tsx$/.test(path) ? "tsx" : "jsx";
}

/** How to parse a file of this name. JSX is allowed in every JavaScript file. */
export function parserOptions(path: string): ParserOptions {
  return {
    lang: languageOf(path),
    sourceType: /\.c[jt]s$/.test(path) ? "commonjs" : "unambiguous",
    preserveParens: false,
  };
}

let rawTransfer = rawTransferSupported();

/** Raw transfer delivers a tree about three times as fast as JSON, but only once V8 has compiled it. */
const RAW_TRANSFER_PAYS_AFTER = 1_500_000;
let parsedLength = 0;

/** Parses for a caller that wants the tree. */
export function parse(path: string, text: string): ParseResult {
  if (rawTransfer && (parsedLength += text.length) > RAW_TRANSFER_PAYS_AFTER) {
    try {
      return parseSync(path, text, { ...parserOptions(path), rawTransfer });
    } catch {
      // It reserves gigabytes of address space, which some containers refuse.
      rawTransfer = false;
    }
  }
  return parseSync(path, text, parserOptions(path));
}

/** Whether the parser has nothing to say of a text. It builds no tree, which is most of the work. */
export function parsesCleanly(path: string, text: string): boolean {
  if (rawTransfer) {
    try {
      const options = { ...parserOptions(path), experimentalLazy: true };
      const result: ParseResult & { dispose?(): void } = parseSync(path, text, options);
      const isClean = result.errors.length === 0;
      result.dispose?.();
      return isClean;
    } catch {
      rawTransfer = false;
    }
  }
  return parseSync(path, text, parserOptions(path)).errors.length === 0;
}
