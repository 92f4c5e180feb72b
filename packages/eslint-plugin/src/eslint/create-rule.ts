import type { Rule } from "eslint";
import type { Edit } from "../fault.js";
import { FILE_RULES, type FileRule } from "../rule-list.js";
import { Linted } from "./linted.js";

/** ESLint hands every rule the same source code for one pass over one file. */
const bySource = new WeakMap<object, Linted>();

function lintedFor({ sourceCode, filename, cwd }: Rule.RuleContext): Linted {
  const known = bySource.get(sourceCode);
  // oxlint has one such object for all files.
  if (known?.filename === filename && known.text === sourceCode.text) return known;
  const linted = new Linted(filename, sourceCode.text, cwd);
  bySource.set(sourceCode, linted);
  return linted;
}

const fixWith =
  (edits: Edit[]): Rule.ReportFixer =>
  (fixer) =>
    edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));

/** A rule for ESLint. It reads the file's text with the audit's parser, and so works with any of ESLint's. */
export function createRule(rule: FileRule): Rule.RuleModule {
  const { level, finds } = FILE_RULES[rule];
  return {
    meta: {
      type: level === "advice" ? "suggestion" : "problem",
      docs: {
        description: `Finds ${finds}`,
        recommended: level === "error" || level === "warning",
      },
      fixable: "code",
      hasSuggestions: true,
      schema: [],
      // As data, a user's `{{ words }}` in a message stay as they are.
      messages: { text: "{{ text }}" },
    },
    create: (context) => ({
      Program() {
        const at = (index: number) => context.sourceCode.getLocFromIndex(index);
        for (const { start, end, message, remedy } of lintedFor(context).check(rule)) {
          const fix = remedy && fixWith(remedy.edits);
          const suggestion = fix && { messageId: "text", data: { text: remedy.title }, fix };
          context.report({
            loc: { start: at(start), end: at(end) },
            messageId: "text",
            data: { text: message },
            ...(suggestion && (remedy.isSafe ? { fix } : { suggest: [suggestion] })),
          });
        }
      },
    }),
  };
}
