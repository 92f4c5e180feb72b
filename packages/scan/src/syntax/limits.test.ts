import { expect, test } from "vitest";
import { SourceFile } from "./source-file.js";

function errorIn(text) {
  const file = new SourceFile("a.tsx", text);
  void file.program;
  return file.errors[0]?.message;
}

const nest = (open, inner, close) => (times) => open.repeat(times) + inner + close.repeat(times);

// Without the limit, each of these ends the process with a segmentation fault.
test.each([
  ["brackets", nest("(", "1", ")")],
  ["objects", nest("[{a:", "1", "}]")],
  ["elements", nest("<a>\n", "", "</a>\n")],
  ["templates", nest("`${", "1", "}`")],
  ["a sum", nest("a +\n  ", "1", "")],
  ["conditions", nest("a\n ? b\n : ", "c", "")],
  ["arrows", nest("a =>\n", "a", "")],
  ["calls", nest("", "a", "\n  .b(1, 2)")],
  ["else if", nest("if (a) {\n  b();\n} else ", "{}", "")],
  ["else if with no braces", nest("if (a) b();\nelse ", "{}", "")],
])("%s may nest 240 times, and 100,000 times are refused", (_, code) => {
  expect(errorIn(`/*${" ".repeat(5000)}*/${code(240)}`)).toBeUndefined();
  expect(errorIn(code(100_000))).toContain("nests too deeply");
});

test.each([
  ["text in JSX", `<>${"<p>Don't, :( see https://a.b</p>\n".repeat(5000)}</>`],
  ["brackets in strings, comments and patterns", 'f("(", /[(]\\(/, `{`) // [\n'.repeat(5000)],
  ["statements with no semicolon", "a.b = c.d + 1\n".repeat(5000)],
  ["minified statements", "if(a.b){c()}else{d()}".repeat(5000)],
  ["a union", `type A = ${'| "a"\n'.repeat(5000)}`],
  ["generics", "declare const a: <T>(b: Array<T>) => T;\n".repeat(5000)],
])("a long file of %s is read", (_, code) => {
  expect(errorIn(code)).toBeUndefined();
});

test("a file past 30 MB is refused", () => {
  expect(errorIn(" ".repeat(30_000_001))).toBe("The file is larger than 30 MB");
});
