import type { SourceFile } from "../syntax/source-file.js";

/** Finds too much, never too little. It only chooses the files to parse; the parser decides the rest. */
const MAYBE_SPECIFIER =
  /(?:from|import|require)\s*\(?\s*(?:\/\*[^]*?\*\/\s*|\/\/.*\s+)*["'`]([^"'`\s?]+)[^"'`\s]*["'`]/g;

const FENCED_CODE = /^[ \t]*(`{3,}|~{3,})[^`\n]*\n[^]*?^[ \t]*\1/gm;
const MODULE_STATEMENT = /^(import|export)[\s{*]/m;

/** Markdown may be compiled as MDX, but the examples in a README import nothing. */
function codeOf({ path, text }: SourceFile): string {
  if (!path.endsWith(".md")) return text;
  const outsideExamples = text.replace(FENCED_CODE, "");
  return MODULE_STATEMENT.test(outsideExamples) ? outsideExamples : "";
}

const known = new WeakMap<SourceFile, Set<string>>();

/** Everything in a file that looks like a specifier, without parsing it. */
export function findSpecifiers(file: SourceFile): Set<string> {
  let specifiers = known.get(file);
  if (!specifiers) {
    specifiers = new Set(Array.from(codeOf(file).matchAll(MAYBE_SPECIFIER), (match) => match[1]!));
    known.set(file, specifiers);
  }
  return specifiers;
}
