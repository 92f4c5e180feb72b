import { relativePath, SourceScan } from "@iconlayer/scan";
import { setFlagsFromString } from "node:v8";
import { CliError } from "../cli-error.js";
import { auditFiles, type AuditSettings } from "./audit-files.js";
import { Baseline } from "./baseline.js";
import { checkBudget, type BudgetSettings } from "./check-budget.js";
import { costOf, measureIcons, notInstalledOf, type MeasuredIcon } from "./measure-icons.js";
import { startPlanner } from "./planner.js";
import { printReport } from "./print-report.js";
import type { Report, ReportedIcon } from "./report.js";
import type { Severity } from "./rules.js";
import { openFolder } from "../open-folder.js";

export interface AuditOptions extends AuditSettings, BudgetSettings {
  json?: boolean;
  all?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
}

function checkOptions({ updateBaseline, baseline, compiled, budget }: AuditOptions): void {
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

export async function runAudit(given: string, options: AuditOptions): Promise<void> {
  checkOptions(options);
  const { updateBaseline = false } = options;
  const dir = openFolder(given);
  const baseline = options.baseline
    ? new Baseline(options.baseline, dir, updateBaseline)
    : undefined;

  // If a few early trees happen to be kept, V8 puts all later ones in old memory, at twice the time.
  setFlagsFromString("--no-allocation-site-pretenuring");
  const scan = new SourceScan([dir], options.exclude);
  const planner = startPlanner(scan, { dir, exclude: options.exclude });
  const { icons: used, skippedPackages, findings: found } = auditFiles(scan, dir, options);
  const icons = await measureIcons(used, planner);
  const budget = checkBudget(icons, options);

  if (updateBaseline) baseline!.update(found);
  const { shown: findings, fixed } = baseline?.apply(found) ?? { shown: found, fixed: 0 };
  const countOf = (wanted: Severity): number =>
    findings.filter(({ severity }) => severity === wanted).length;

  const unreadConfigs = [...scan.unreadConfigs].map((path) => relativePath(dir, path)).sort();
  const report: Report = {
    format: 1,
    icons: icons.map((icon) => toReportedIcon(icon, dir)),
    findings,
    summary: {
      files: scan.paths.length,
      errors: countOf("error"),
      warnings: countOf("warning"),
      advice: countOf("advice"),
      baselined: found.length - findings.length,
      fixed,
      notInstalled: notInstalledOf(icons),
      ...(skippedPackages.length > 0 && { skippedPackages }),
      ...(unreadConfigs.length > 0 && { unreadConfigs }),
      ...costOf(icons),
      ...budget,
    },
  };
  process.stdout.write(
    options.json ? `${JSON.stringify(report, null, 2)}\n` : printReport(report, dir, options),
  );
  if (report.summary.errors > 0 || report.summary.overBudget) process.exitCode = 1;
}
