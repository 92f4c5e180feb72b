/** Finds too much, never too little. It only chooses the files to parse; the parser decides the rest. */
const MAYBE_SPECIFIER =
  /(?:from|import|require)\s*\(?\s*(?:\/\*[^]*?\*\/\s*|\/\/.*\s+)*["'`]([^"'`\s?]+)[^"'`\s]*["'`]/g;

const FENCED_CODE = /^[ \t]*(`{3,}|~{3,})[^`\n]*\n[^]*?^[ \t]*\1/gm;
const MODULE_STATEMENT = /^(import|export)[\s{*]/m;

const SCRIPT = /<script\b[^]*?<\/script/gi;

/** Markdown may be compiled as MDX, but the examples in a README or on a page import nothing. */
function codeOf(path: string, text: string): string {
  if (/\.html?$/.test(path)) return text.match(SCRIPT)?.join("\n") ?? "";
  if (!path.endsWith(".md")) return text;
  const outsideExamples = text.replace(FENCED_CODE, "");
  return MODULE_STATEMENT.test(outsideExamples) ? outsideExamples : "";
}

export const findSpecifiers = (path: string, text: string): Set<string> =>
  new Set(Array.from(codeOf(path, text).matchAll(MAYBE_SPECIFIER), (match) => match[1]!));
