import {
  byText,
  findProject,
  isInside,
  libraryReferences,
  relativePath,
  ServerBoundary,
  SourceScan,
} from "@iconlayer/scan";
import { startProgress } from "../progress.js";
import type { AuditContext, Line } from "./audit-context.js";
import { checkControls } from "./checks/check-controls.js";
import { checkImports } from "./checks/check-imports.js";
import { checkTreeShaking } from "./checks/check-tree-shaking.js";
import { checkUses } from "./checks/check-uses.js";
import { ServerChecks } from "./checks/server-checks.js";
import { SystemNames } from "./checks/system-names.js";
import { IconInventory, type InventoryEntry } from "./icon-inventory.js";
import type { Finding } from "./report.js";
import { RULES, type RuleLevels } from "./rules.js";
import { WeightDemand } from "./weight-demand.js";

export interface Audit {
  files: number;
  icons: InventoryEntry[];
  demand: WeightDemand;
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

/** Reads every source file under a real path, and runs the rules. */
export function auditFiles(dir: string, levels: RuleLevels = {}, exclude?: string[]): Audit {
  const scan = new SourceScan([dir], exclude);
  const findings: Finding[] = [];
  const report: AuditContext["report"] = (rule, { path, line }, subject, message) => {
    const severity = levels[rule] ?? RULES[rule].severity;
    if (severity === "off" || !isInside(dir, path)) return;
    findings.push({ rule, severity, file: relativePath(dir, path), line, subject, message });
  };
  const context = { scan, report };
  const graph = new ServerBoundary(scan);
  const inventory = new IconInventory();
  const systems = new SystemNames(context);
  const demand = new WeightDemand(scan);
  const server = new ServerChecks(context);

  scan.run(
    {
      file(file) {
        const references = libraryReferences(scan, file);
        graph.add(file);
        server.add(file);
        for (const reference of references) {
          systems.add(file, reference);
          demand.addTheme(file, reference);
        }
        checkTreeShaking(context, file, references);
        checkImports(context, file, references);
        const drawn = checkUses(context, file, references, { inventory, systems, demand });
        checkControls(context, file, drawn);
      },
      failure(path, line, cause) {
        const message = `This file was not audited: ${cause.replace(/\.$/, "")}. Correct it, or leave it out with --exclude.`;
        report("parse-error", { path, line }, "file", message);
      },
    },
    { progress: startProgress("Auditing", scan.paths.length) },
  );

  server.finish(graph.serverFiles(), dir);
  systems.reportUnknown();
  let unused = levels["unused-name"] === "off" ? [] : systems.unused();
  const root = findProject(dir);
  if (root !== dir && unused.some(({ at }) => isInside(dir, at.path))) {
    unused = unusedInProject(dir, root);
  }
  for (const { name, at } of unused) {
    report("unused-name", at, name, `Nothing uses the name "${name}". Remove it from the system.`);
  }

  findings.sort((a, b) => byText(a.file, b.file) || a.line - b.line || byText(a.rule, b.rule));
  for (const [icon, ask] of systems.blindAsks()) inventory.addAsk(icon, ask);
  const icons = inventory.finish(graph.imported);
  return { files: scan.paths.length, icons, demand, findings };
}
