import { Linter, type Rule } from "eslint";
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import tseslint from "typescript-eslint";
import { writeProject } from "../audit/write-project.js";
import { addSystem } from "../lint/add-system.js";
import type { Row } from "../row.js";

const FILES = 5000;
const LINTED = 600;
const KEYS = 100;

/** Milliseconds on the clock. On a busy machine the processor's time is less, and is taken instead. */
function startClock(): () => number {
  const [wall, cpu] = [performance.now(), process.cpuUsage()];
  return () => {
    const { user, system } = process.cpuUsage(cpu);
    return Math.min(performance.now() - wall, (user + system) / 1000);
  };
}

let inRules = 0;

const timed = (rule: Rule.RuleModule): Rule.RuleModule => ({
  ...rule,
  create: (context) => ({
    Program(node) {
      const elapsed = startClock();
      rule.create(context).Program!(node);
      inRules += elapsed();
    },
  }),
});

/** The time that some work spends in the plugin's rules, and in the rest of ESLint, for each item. */
function each<Item>(items: Item[], work: (item: Item) => void): { rules: number; rest: number } {
  const elapsed = startClock();
  inRules = 0;
  items.forEach(work);
  return { rules: inRules / items.length, rest: (elapsed() - inRules) / items.length };
}

export default async function measure(): Promise<Row[]> {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "iconlayer-bench-")));
  try {
    const modules = fileURLToPath(new URL("../../node_modules", import.meta.url));
    symlinkSync(modules, join(dir, "node_modules"), "junction");
    await writeProject(dir, FILES);
    const paths = await addSystem(dir);

    const elapsed = startClock();
    const { default: plugin } = await import("@iconlayer/eslint-plugin");
    const loading = elapsed();
    const rules = Object.fromEntries(
      Object.entries(plugin.rules).map(([name, rule]) => [name, timed(rule)]),
    );
    const config = {
      ...plugin.configs.strict,
      files: ["**/*.tsx"],
      plugins: { iconlayer: { rules } },
      languageOptions: { parser: tseslint.parser },
    };
    const linter = new Linter({ cwd: dir });
    const lint = (path: string, typed = ""): void => {
      const messages = linter.verify(readFileSync(path, "utf8") + typed, config, path);
      assert(
        messages.some(({ ruleId }) => ruleId === "iconlayer/unnamed-control"),
        path,
      );
    };

    // This one draws icons of two libraries, which are then read too.
    const first = each([paths[0]!], (path) => lint(path));
    const spread = paths.filter((_, at) => at % Math.floor(FILES / LINTED) === 1);
    const warm = each(spread, (path) => lint(path));
    const typed = Array.from({ length: KEYS }, (_, at) => `// ${"a".repeat(at)}`);
    const typing = each(typed, (text) => lint(paths[0]!, text));
    return [
      {
        name: "first file of 5,000, with loading the plugin, ms",
        value: loading + first.rules,
        max: 1000,
      },
      {
        name: "each further file, ms",
        value: warm.rules,
        max: 10,
        note: `mean of ${spread.length}`,
      },
      { name: "that / ESLint's own parsing and traversal", value: warm.rules / warm.rest },
      { name: "each key in an editor, ms", value: typing.rules, max: 10, note: `mean of ${KEYS}` },
    ];
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}
