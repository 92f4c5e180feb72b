import { Project, relativePath } from "@iconlayer/scan";
import { setFlagsFromString } from "node:v8";
import { CliError } from "../cli-error.js";
import { auditFiles, type AuditSettings } from "./audit-files.js";
import { Baseline } from "./baseline.js";
import { checkBudget, type BudgetSettings } from "./check-budget.js";
import type { Format } from "./command.js";
import { printGithub } from "./formats/print-github.js";
import { printSarif } from "./formats/print-sarif.js";
import { printTable } from "./formats/print-table.js";
import { costOf, measureIcons, notInstalledOf, unreadableOf } from "./measure-icons.js";
import type { MeasuredIcon } from "./measure-icons.js";
import type { Report, ReportedIcon } from "./report.js";
import type { Severity } from "./rules.js";
import { skippedPackages } from "./skipped-packages.js";
import { openFolder } from "../open-folder.js";

export interface AuditOptions extends AuditSettings, BudgetSettings {
  json?: boolean;
  format?: Format;
  all?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
}

const PRINTERS: Record<Format, (report: Report, dir: string, options: AuditOptions) => string> = {
  table: printTable,
  json: (report) => `${JSON.stringify(report, null, 2)}\n`,
  github: printGithub,
  sarif: printSarif,
};

function checkOptions({
  updateBaseline,
  baseline,
  compiled,
  budget,
  json,
  format,
}: AuditOptions): void {
  if (json && format && format !== "json") {
    throw new CliError(`--json and --format ${format} ask for two formats. Give one of them.`, 2);
  }
  if (updateBaseline && !baseline) {
    throw new CliError("--update-baseline needs a file. Add --baseline icons-baseline.json.", 2);
  }
  if (compiled && budget === undefined) {
    throw new CliError("--compiled says which size a budget is for. Add --budget <size>.", 2);
  }
}

function toReportedIcon(icon: MeasuredIcon, dir: string): ReportedIcon {
  const { library, from, name } = icon;
  const uses = icon.uses.map(({ path, ...use }) => ({ file: relativePath(dir, path), ...use }));
  return { library, from, name, ...costOf([icon]), uses };
}

export function runAudit(given: string, options: AuditOptions): void {
  checkOptions(options);
  const { updateBaseline = false } = options;
  const dir = openFolder(given);
  const baseline = options.baseline
    ? new Baseline(options.baseline, dir, updateBaseline)
    : undefined;

  // The trees stay until the end, so V8's early searches for garbage would find none.
  setFlagsFromString("--heap-growing-percent=400");
  const project = new Project({ root: dir, exclude: options.exclude, tests: true, unlinked: true });
  const { icons: used, findings: found } = auditFiles(project, options);
  const icons = measureIcons(used, project);
  const budget = checkBudget(icons, options);

  if (updateBaseline) baseline!.update(found);
  const { shown: findings, fixed } = baseline?.apply(found) ?? { shown: found, fixed: 0 };
  const countOf = (wanted: Severity): number =>
    findings.filter(({ severity }) => severity === wanted).length;

  const [skipped, unreadable] = [skippedPackages(project), unreadableOf(icons)];
  const unreadConfigs = [...project.unreadConfigs].map((path) => relativePath(dir, path)).sort();
  const report: Report = {
    format: 1,
    icons: icons.map((icon) => toReportedIcon(icon, dir)),
    findings,
    summary: {
      files: project.paths.length,
      errors: countOf("error"),
      warnings: countOf("warning"),
      advice: countOf("advice"),
      baselined: found.length - findings.length,
      fixed,
      notInstalled: notInstalledOf(icons),
      ...(unreadable.length > 0 && { unreadable }),
      ...(skipped.length > 0 && { skippedPackages: skipped }),
      ...(unreadConfigs.length > 0 && { unreadConfigs }),
      ...costOf(icons),
      ...budget,
    },
  };
  const format = options.format ?? (options.json ? "json" : "table");
  process.stdout.write(PRINTERS[format](report, dir, options));
  if (report.summary.errors > 0 || report.summary.overBudget) process.exitCode = 1;
}
