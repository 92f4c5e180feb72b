import iconlayer from "@iconlayer/eslint-plugin";
import { ESLint } from "eslint";
import { relative, sep } from "node:path";
import tseslint from "typescript-eslint";

export const ALL_RULES = Object.keys(iconlayer.rules);

/** Runs ESLint with every rule of the plugin over a folder. Each result has its `file` from there. */
export async function lint(cwd, options = {}) {
  const eslint = new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: [
      {
        files: ["**/*.{js,jsx}"],
        languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
      },
      { files: ["**/*.{ts,tsx,cts}"], languageOptions: { parser: tseslint.parser } },
      iconlayer.configs.strict,
      { rules: { "iconlayer/text-direction": "error" } },
    ],
    ...options,
  });
  const results = await eslint.lintFiles(".");
  return results.map((each) => ({
    ...each,
    file: relative(cwd, each.filePath).split(sep).join("/"),
  }));
}
