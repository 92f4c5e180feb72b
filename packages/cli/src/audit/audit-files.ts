import { byText, findProject, isInside, libraryReferences, relativePath } from "@iconlayer/scan";
import { ServerBoundary, SourceScan } from "@iconlayer/scan";
import type { Afterwards, SourceFile } from "@iconlayer/scan";
import { startProgress } from "../progress.js";
import type { AuditContext, Fault, Line } from "./audit-context.js";
import { checkImports } from "./checks/check-imports.js";
import { checkTreeShaking } from "./checks/check-tree-shaking.js";
import { checkUses } from "./checks/check-uses.js";
import { openTags, PassedIcons } from "./checks/passed-icons.js";
import { ServerChecks } from "./checks/server-checks.js";
import { SystemNames } from "./checks/system-names.js";
import { checkControls } from "./controls/check-controls.js";
import { IconInventory, type InventoryEntry } from "./icon-inventory.js";
import type { Finding } from "./report.js";
import { RULES, type RuleLevels } from "./rules.js";
import { SkippedPackages } from "./skipped-packages.js";

export interface AuditSettings {
  rule?: RuleLevels;
  /** Lines of a `.gitignore` in the audited folder. */
  exclude?: string[];
  /** Whether what the first release could not see may fail the run. */
  strict?: boolean;
}

export interface Audit {
  icons: InventoryEntry[];
  skippedPackages: string[];
  findings: Finding[];
}

/** The unused names of the systems in a folder, given the whole project around it. */
function unusedInProject(dir: string, root: string): { name: string; at: Line }[] {
  const scan = new SourceScan([dir, root]);
  const systems = new SystemNames({ scan, report: () => {} });
  const progress = startProgress("Looking for names in the rest of the project", scan.paths.length);
  scan.run(
    {
      file: (file) => libraryReferences(scan, file).forEach((each) => systems.add(file, each)),
      failure: () => {},
    },
    { progress },
  );
  return systems.unused();
}

function reportUnusedNames(systems: SystemNames, dir: string): void {
  let unused = systems.unused();
  const root = findProject(dir);
  if (root !== dir && unused.some(({ at }) => isInside(dir, at.path))) {
    unused = unusedInProject(dir, root);
  }
  for (const { name, at } of unused) {
    const message = `Nothing uses the name "${name}". Remove it from the system.`;
    systems.context.report({ rule: "unused-name", at, subject: name, message });
  }
}

function toFinding(fault: Fault, dir: string, settings: AuditSettings): Finding | undefined {
  const { rule, at, subject, message, isNew } = fault;
  const level = settings.rule?.[rule] ?? RULES[rule].severity;
  if (level === "off" || !isInside(dir, at.path)) return undefined;
  const severity = level === "error" && isNew && !settings.strict ? "warning" : level;
  const file = relativePath(dir, at.path);
  return { rule, severity, file, line: at.line, subject, message, ...(isNew && { strict: true }) };
}

/** Reads every source file under a real path, and runs the rules. */
export function auditFiles(scan: SourceScan, dir: string, settings: AuditSettings): Audit {
  const faults: Fault[] = [];
  const context: AuditContext = { scan, report: (fault) => faults.push(fault) };
  const boundary = new ServerBoundary(scan);
  const inventory = new IconInventory();
  const systems = new SystemNames(context);
  const server = new ServerChecks(context);
  const skipped = new SkippedPackages(scan);
  const passedIcons = new PassedIcons(context);

  const checkFile = (file: SourceFile): Afterwards | undefined => {
    const references = libraryReferences(scan, file);
    boundary.add(file);
    server.add(file);
    skipped.add(file);
    for (const reference of references) systems.add(file, reference);
    checkTreeShaking(context, file, references);
    checkImports(context, file, references);
    const drawn = checkUses(context, file, references, { inventory, systems });
    const tags = openTags(scan, file);
    // Which icons reach a tag depends on files that are still to come.
    if (tags.length > 0) {
      return () => checkControls(context, file, [...drawn, ...passedIcons.check(file, tags)]);
    }
    checkControls(context, file, drawn);
  };
  const reportFailure = (path: string, line: number, cause: string): void => {
    const message = `This file was not audited: ${cause.replace(/\.$/, "")}. Correct it, or leave it out with --exclude.`;
    context.report({ rule: "parse-error", at: { path, line }, subject: "file", message });
  };
  const progress = startProgress("Auditing", scan.paths.length);
  scan.run({ file: checkFile, failure: reportFailure }, { progress });

  server.finish(boundary.serverFiles(), dir);
  systems.reportUnknown();
  if (settings.rule?.["unused-name"] !== "off") reportUnusedNames(systems, dir);

  const findings = faults.flatMap((fault) => toFinding(fault, dir, settings) ?? []);
  findings.sort((a, b) => byText(a.file, b.file) || a.line - b.line || byText(a.rule, b.rule));
  const icons = inventory.finish(boundary.imported);
  return { icons, skippedPackages: skipped.names, findings };
}
