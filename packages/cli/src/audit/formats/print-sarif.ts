import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { Invocation, Log, ReportingDescriptor, Result } from "sarif";
import type { Report } from "../report.js";
import { RULES, type Level } from "../rules.js";
import { budgetLine } from "./print-table.js";
import { pathsFromRepository, repositoryRoot } from "./repository-path.js";

const SCHEMA =
  "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

const LEVELS: Record<Level, Result.level> = {
  error: "error",
  warning: "warning",
  advice: "note",
  off: "none",
};

/** In SARIF's messages, braces hold arguments and square brackets make links. */
const escapeText = (text: string): string =>
  text.replace(/[{}]/g, "$&$&").replace(/[[\]]/g, "\\$&");

function describeRules(): ReportingDescriptor[] {
  return Object.entries(RULES).map(([id, { level, finds }]) => ({
    id,
    shortDescription: { text: `Finds ${finds}.` },
    defaultConfiguration: level === "off" ? { enabled: false } : { level: LEVELS[level] },
  }));
}

/** A budget has no place in a file, which a result would need. */
function describeRun({ summary }: Report): Invocation {
  const text = summary.overBudget && budgetLine(summary);
  return {
    executionSuccessful: true,
    ...(text && { toolExecutionNotifications: [{ level: "error", message: { text } }] }),
  };
}

/** A SARIF 2.1.0 log, as code scanning services take it. */
export function printSarif(report: Report, dir: string): string {
  const { version } = createRequire(import.meta.url)("../../../../package.json");
  const [rules, pathOf] = [describeRules(), pathsFromRepository(dir)];
  const results = report.findings.map(({ rule, severity, file, line, message }): Result => {
    const uri = pathOf(file).split("/").map(encodeURIComponent).join("/");
    const artifactLocation = { uri, uriBaseId: "SRCROOT" };
    return {
      ruleId: rule,
      ruleIndex: rules.findIndex(({ id }) => id === rule),
      level: LEVELS[severity],
      message: { text: escapeText(message) },
      locations: [{ physicalLocation: { artifactLocation, region: { startLine: line } } }],
    };
  });
  const log: Log = {
    $schema: SCHEMA,
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "iconlayer", version, rules } },
        originalUriBaseIds: { SRCROOT: { uri: pathToFileURL(`${repositoryRoot(dir)}/`).href } },
        invocations: [describeRun(report)],
        results,
      },
    ],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
}
