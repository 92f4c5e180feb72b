import { printable } from "../../printable.js";
import type { Report } from "../report.js";
import type { Severity } from "../rules.js";
import { budgetLine, countsLine } from "./print-table.js";
import { pathsFromRepository } from "./repository-path.js";

const COMMANDS: Record<Severity, string> = { error: "error", warning: "warning", advice: "notice" };

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string =>
  escapeData(text).replace(/[:,]/g, encodeURIComponent);

/** Workflow commands, which GitHub Actions shows on the lines of a pull request. */
export function printGithub({ findings, summary }: Report, dir: string): string {
  const pathOf = pathsFromRepository(dir);
  const lines = findings.map(({ rule, severity, file, line, message }) => {
    const properties = `title=iconlayer/${rule},file=${escapeProperty(pathOf(file))},line=${line}`;
    return `::${COMMANDS[severity]} ${properties}::${escapeData(printable(message))}`;
  });
  if (summary.overBudget) lines.push(`::error title=iconlayer/budget::${budgetLine(summary)}`);
  return `${[...lines, countsLine(summary)].join("\n")}\n`;
}
