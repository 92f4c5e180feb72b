import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import tseslint from "typescript-eslint";
// By its path, since npm must be able to install this root, and knows no `workspace:`.
import iconlayer from "./packages/eslint-plugin/dist/esm/index.js";

const TESTS = ["**/*.test.*", "**/*.test-d.*"];
const COMMANDS = ["audit", "catalog", "generate", "migrate", "search", "sprite", "switch"];
/** The compiler's folders, in the order of its stages. Each may import only those before it. */
const STAGES = ["collect", "demand", "decide", "emit", "hosts"];
const VALUES_ARE_FOR_COLLECT = {
  group: ["@iconlayer/scan"],
  importNames: ["Project", "Tracer", "Origins", "ValueFinder", "findUses", "findImportUses"],
  message: "Only the stage `collect` reads the project and follows values.",
};

export default defineConfig(
  globalIgnores([
    "**/{dist,.next,.turbo,.tmp,storybook-static,generated}/",
    "**/next-env.d.ts",
    // Fixtures are inputs that are wrong or awkward on purpose.
    "**/fixtures/",
  ]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["**/*.{js,jsx,mjs,cjs,ts,tsx}"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { "react-hooks": reactHooks },
    rules: {
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["{packages,apps,tooling}/*/src/**/*.{ts,tsx}", "scripts/*.mjs"],
    ignores: TESTS,
    rules: {
      complexity: ["error", { max: 15, variant: "modified" }],
      "max-depth": ["error", 4],
      "no-nested-ternary": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "TSAsExpression > TSAsExpression[typeAnnotation.type='TSUnknownKeyword'], TSAsExpression[typeAnnotation.type='TSNeverKeyword']",
          message: "Write a type that needs no forcing.",
        },
        {
          selector: "ThrowStatement > [callee.name=/Error$/][arguments.length=0]",
          message: "Say in the error what went wrong.",
        },
        {
          selector: "CallExpression[callee.object.type='Literal'][callee.property.name='split']",
          message: "Write the list as an array.",
        },
      ],
    },
  },
  {
    files: ["{packages,tooling}/**/*.{js,ts,tsx}", "apps/*/{src,test}/**/*.{js,ts,tsx}"],
    rules: { "max-lines": ["error", 250] },
  },
  {
    files: ["packages/cli/src/*/**/*.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: `^(\\.\\./)+(${COMMANDS.join("|")})/`,
              message: "A command's folder is its own. Move what others need out of it.",
            },
          ],
        },
      ],
    },
  },
  STAGES.slice(0, -1).map((stage, index) => ({
    files: [`packages/compiler/src/${stage}/**/*.ts`],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: `^(\\.\\./)+(${[...STAGES.slice(index + 1), "plan-build"].join("|")})\\b`,
              message: "A stage imports only the stages before it.",
            },
            ...(index > 0 ? [VALUES_ARE_FOR_COLLECT] : []),
          ],
        },
      ],
    },
  })),
  {
    files: ["packages/*/src/**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: {
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  {
    ...iconlayer.configs.recommended,
    files: ["apps/{next-example,publish-example,storybook}/**/*.{js,jsx,ts,tsx}"],
  },
);
