import { FILE_RULES } from "@iconlayer/eslint-plugin/internal/rule-list";
import type { Level, RuleInfo } from "@iconlayer/eslint-plugin/internal/rule-list";

export type { Level, Severity } from "@iconlayer/eslint-plugin/internal/rule-list";

export const LEVELS: readonly Level[] = ["error", "warning", "advice", "off"];

/** ESLint's rules, and those that only a run over the whole project can have. */
export const RULES = {
  "parse-error": { level: "error", finds: "a file that cannot be read or parsed" },
  "unused-name": { level: "warning", finds: "a system's name that nothing uses" },
  ...FILE_RULES,
} as const satisfies Record<string, RuleInfo>;

export type Rule = keyof typeof RULES;
export type RuleLevels = Partial<Record<Rule, Level>>;
