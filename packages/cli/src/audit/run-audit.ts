import { relativePath } from "@iconlayer/scan";
import { setFlagsFromString } from "node:v8";
import { CliError } from "../cli-error.js";
import { auditFiles } from "./audit-files.js";
import { Baseline } from "./baseline.js";
import { measureIcons } from "./measure-icons.js";
import { printReport } from "./print-report.js";
import type { Report } from "./report.js";
import type { RuleLevels, Severity } from "./rules.js";
import { openFolder } from "../open-folder.js";

export interface AuditOptions {
  json?: boolean;
  all?: boolean;
  rule?: RuleLevels;
  /** Lines of a `.gitignore` in the audited folder. */
  exclude?: string[];
  /** In bytes. */
  budget?: number;
  compiled?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
}

export async function runAudit(given: string, options: AuditOptions): Promise<void> {
  const { budget, compiled, updateBaseline = false } = options;
  if (updateBaseline && !options.baseline) {
    throw new CliError("--update-baseline needs a file. Add --baseline icons-baseline.json.", 2);
  }
  if (compiled && budget === undefined) {
    throw new CliError("--compiled says which size a budget is for. Add --budget <size>.", 2);
  }
  const dir = openFolder(given);
  const baseline = options.baseline
    ? new Baseline(options.baseline, dir, updateBaseline)
    : undefined;

  // If a few early trees happen to be kept, V8 puts all later ones in old memory, at twice the time.
  setFlagsFromString("--no-allocation-site-pretenuring");
  const { files, icons, demand, findings: found } = auditFiles(dir, options.rule, options.exclude);
  const { costs, total } = measureIcons(icons, demand);
  // A name that the library lacks has no size either, and is a finding of its own.
  const unmeasured = icons.filter(
    ({ set, name }, at) => !set || (set.find(name) && !costs[at]!.bytes),
  );
  const notInstalled = [...new Set(unmeasured.map(({ from }) => from))];
  if (budget !== undefined && notInstalled.length > 0) {
    throw new CliError(
      `The budget cannot be checked without ${notInstalled.join(", ")}. Install the project's dependencies, or leave out --budget.`,
      2,
    );
  }

  if (updateBaseline) baseline!.update(found);
  const { shown: findings, fixed } = baseline?.apply(found) ?? { shown: found, fixed: 0 };
  const countOf = (wanted: Severity): number =>
    findings.filter(({ severity }) => severity === wanted).length;
  const held = (compiled ? total.compiledBytes : total.bytes) ?? 0;

  const report: Report = {
    format: 1,
    icons: icons.map(({ library, from, name, uses }, at) => ({
      library,
      from,
      name,
      ...costs[at],
      uses: uses.map(({ path, ...use }) => ({ file: relativePath(dir, path), ...use })),
    })),
    findings,
    summary: {
      files,
      errors: countOf("error"),
      warnings: countOf("warning"),
      advice: countOf("advice"),
      baselined: found.length - findings.length,
      fixed,
      notInstalled,
      ...total,
      ...(budget !== undefined && { budget, overBudget: held > budget }),
    },
  };
  process.stdout.write(
    options.json ? `${JSON.stringify(report, null, 2)}\n` : printReport(report, dir, options),
  );
  if (report.summary.errors > 0 || report.summary.overBudget) process.exitCode = 1;
}
