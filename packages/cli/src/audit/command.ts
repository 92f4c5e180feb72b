import { InvalidArgumentError, Option, type Command } from "commander";
import { LEVELS, RULES, type Level, type Rule, type RuleLevels } from "./rules.js";
import type { AuditOptions } from "./run-audit.js";

const FORMATS = ["table", "json", "github", "sarif"] as const;
export type Format = (typeof FORMATS)[number];

function addRule(text: string, levels: RuleLevels = {}): RuleLevels {
  const [rule = "", level = "", ...rest] = text.split("=");
  if (!Object.hasOwn(RULES, rule)) {
    throw new InvalidArgumentError(
      `There is no rule "${rule}". Choose from: ${Object.keys(RULES).join(", ")}.`,
    );
  }
  if (!LEVELS.includes(level as Level) || rest.length > 0) {
    throw new InvalidArgumentError(`Write ${rule}=<level>, with one of: ${LEVELS.join(", ")}.`);
  }
  return { ...levels, [rule as Rule]: level };
}

function toBytes(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?(k?b)?$/i.exec(text.trim()) ?? [];
  const kilobytes = unit?.length === 2;
  // Without a unit, 1.234 may mean either one byte or a thousand.
  if (!amount || (!kilobytes && amount.includes("."))) {
    throw new InvalidArgumentError("Give bytes or kilobytes, such as 20000 or 20.5KB.");
  }
  return Math.round(+amount * (kilobytes ? 1000 : 1));
}

const ruleList = Object.entries(RULES)
  .map(([rule, { level, finds }]) => `  ${rule.padEnd(18)}${level.padEnd(9)}${finds}`)
  .join("\n");

export function addAuditCommand(program: Command): void {
  program
    .command("audit")
    .description("List the icons in use, what they cost, and what is wrong with their use.")
    .argument("[dir]", "the folder to read", ".")
    .addOption(
      new Option("--format <format>", "how to print the report (default: table)").choices(FORMATS),
    )
    .option("--json", "the same as --format json")
    .option("--all", "list every place and every piece of advice in the table")
    .option(
      "--exclude <pattern>",
      "leave out files, as a line of .gitignore does (repeatable)",
      (pattern, earlier: string[] = []) => [...earlier, pattern],
    )
    .option("--rule <rule=level>", `set a rule to ${LEVELS.join(", ")} (repeatable)`, addRule)
    .option("--budget <size>", "fail if the icons weigh more, gzipped (20000 or 20KB)", toBytes)
    .option("--compiled", "hold the budget against the size with the compiler")
    .option("--strict", "let findings and libraries that the first release did not know fail too")
    .option("--baseline <file>", "leave out the findings that this file records")
    .option("--update-baseline", "record the current errors and warnings in the baseline file")
    .addHelpText(
      "after",
      `
Rules:
${ruleList}

Examples:
  iconlayer audit
  iconlayer audit src --budget 20KB --rule direct-render=error --rule raw-weight=off
  iconlayer audit --strict --format github
  iconlayer audit --exclude "*.test.*" --baseline icons-baseline.json --update-baseline

The exit code is 1 on errors or over the budget, and 2 on misuse.`,
    )
    .action(async (dir: string, options: AuditOptions) => {
      const { runAudit } = await import("./run-audit.js");
      runAudit(dir, options);
    });
}
