import { CHECKS } from "@iconlayer/eslint-plugin/internal";
import { FILE_RULES, type FileRule } from "@iconlayer/eslint-plugin/internal/rule-list";
import { byText, findProject, isInside, Project, relativePath } from "@iconlayer/scan";
import type { SourceFile } from "@iconlayer/scan";
import { IconInventory, type InventoryEntry } from "./icon-inventory.js";
import { lineOf, type Line } from "./line.js";
import { NameUsage, type UnusedName } from "./name-usage.js";
import { recordUses } from "./record-uses.js";
import type { Finding } from "./report.js";
import { RULES, type Level, type Rule, type RuleLevels } from "./rules.js";
import { visitFiles } from "./visit-files.js";

export interface AuditSettings {
  rule?: RuleLevels;
  /** Lines of a `.gitignore` in the audited folder. */
  exclude?: string[];
  /** Whether what the first release could not see may fail the run. */
  strict?: boolean;
}

export interface Audit {
  icons: InventoryEntry[];
  findings: Finding[];
}

/** The whole project around an audited folder. It reads no file a second time. */
class Surroundings extends Project {
  constructor(
    private readonly audited: Project,
    root: string,
  ) {
    super({ root, focus: audited.options.root, tests: true, unlinked: true });
  }

  override file(path: string): SourceFile | undefined {
    return this.audited.opened.get(path) ?? super.file(path);
  }
}

/** A name that the audited folder does not use may be used beside it. */
function unusedNames(project: Project, { unused }: NameUsage): UnusedName[] {
  const dir = project.options.root;
  const root = findProject(dir);
  if (root === dir || !unused.some(({ declared }) => isInside(dir, declared.file.path)))
    return unused;
  const usage = new NameUsage();
  const label = "Looking for names in the rest of the project";
  visitFiles(new Surroundings(project, root), label, { file: (facts) => usage.add(facts) });
  return usage.unused;
}

/** Reads every source file under a project's root, and runs the rules. */
export function auditFiles(project: Project, settings: AuditSettings): Audit {
  const dir = project.options.root;
  const findings: Finding[] = [];
  const levelOf = (rule: Rule): Level => settings.rule?.[rule] ?? RULES[rule].level;
  const report = (
    rule: Rule,
    at: Line,
    fault: Pick<Finding, "subject" | "message"> & { isNew?: boolean },
  ): void => {
    const { subject, message, isNew } = fault;
    const level = levelOf(rule);
    if (level === "off" || !isInside(dir, at.path)) return;
    const severity = level === "error" && isNew && !settings.strict ? "warning" : level;
    const place = { file: relativePath(dir, at.path), line: at.line };
    findings.push({ rule, severity, ...place, subject, message, ...(isNew && { strict: true }) });
  };

  const rules = (Object.keys(FILE_RULES) as FileRule[]).filter((rule) => levelOf(rule) !== "off");
  const [inventory, usage] = [new IconInventory(), new NameUsage()];
  visitFiles(project, "Auditing", {
    file(facts) {
      for (const rule of rules) {
        for (const fault of CHECKS[rule](facts)) {
          report(rule, lineOf({ file: facts.file, node: fault.node }), fault);
        }
      }
      recordUses(facts, inventory);
      usage.add(facts);
    },
    failure(at, cause) {
      const message = `This file was not audited: ${cause.replace(/\.$/, "")}. Correct it, or leave it out with --exclude.`;
      report("parse-error", at, { subject: "file", message });
    },
  });

  const unused = levelOf("unused-name") === "off" ? [] : unusedNames(project, usage);
  for (const { name, declared, isNew } of unused) {
    const message = `Nothing uses the name "${name}". Remove it from the system.`;
    report("unused-name", lineOf(declared), { subject: name, message, isNew });
  }

  findings.sort((a, b) => byText(a.file, b.file) || a.line - b.line || byText(a.rule, b.rule));
  const isImported = (path: string): boolean => project.links.importersOf({ path }).length > 0;
  return { icons: inventory.finish(isImported), findings };
}
