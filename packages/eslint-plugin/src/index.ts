import type { ESLint, Linter, Rule } from "eslint";
import { createRequire } from "node:module";
import { createRule } from "./eslint/create-rule.js";
import { FILE_RULES, type FileRule, type Level } from "./rule-list.js";

export interface IconlayerPlugin extends ESLint.Plugin {
  rules: Record<string, Rule.RuleModule>;
  configs: {
    /** What is broken as errors, and what is out of date as warnings. */
    recommended: Linter.Config;
    /** Every rule but `text-direction`, as errors. */
    strict: Linter.Config;
  };
}

const { name, version } = createRequire(import.meta.url)("../../package.json");
const names = Object.keys(FILE_RULES) as FileRule[];

function createConfig(
  title: string,
  levels: Partial<Record<Level, "error" | "warn">>,
): Linter.Config {
  const rules = names.flatMap((rule) => {
    const level = levels[FILE_RULES[rule].level];
    return level ? [[`iconlayer/${rule}`, level]] : [];
  });
  return {
    name: `iconlayer/${title}`,
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    get plugins() {
      return { iconlayer: plugin };
    },
    rules: Object.fromEntries(rules),
  };
}

const plugin: IconlayerPlugin = {
  meta: { name, version, namespace: "iconlayer" },
  rules: Object.fromEntries(names.map((rule) => [rule, createRule(rule)])),
  configs: {
    recommended: createConfig("recommended", { error: "error", warning: "warn" }),
    strict: createConfig("strict", { error: "error", warning: "error", advice: "error" }),
  },
};

export default plugin;
