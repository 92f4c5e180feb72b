import { expect } from "vitest";
import { createProject } from "../support/run-cli.js";
import { ALL_RULES, lint } from "./lint-project.js";

/** Runs the real binary with `--json`. `found` lists one rule's findings as `file:line`. */
export async function audit(files, ...args) {
  const project = files.run ? files : createProject(files);
  const { code, stdout, stderr } = await project.run("audit", "--json", ...args);
  if (!stdout) throw new Error(stderr);
  const report = JSON.parse(stdout);
  const of = (rule) => report.findings.filter((finding) => finding.rule === rule);
  return {
    ...report,
    code,
    project,
    found: (rule) => of(rule).map(({ file, line }) => `${file}:${line}`),
    messages: (rule) => of(rule).map(({ message }) => message),
    places: Object.fromEntries(
      report.icons.map(({ from, name, uses }) => [
        `${from} ${name}`,
        uses.map(({ file, line }) => `${file}:${line}`),
      ]),
    ),
  };
}

/** The lines of some files that end in a comment with this rule's name, as `file:line`. */
const marked = (files, rule) =>
  Object.entries(files)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([file, text]) =>
      text
        .split("\n")
        .flatMap((line, at) => (line.endsWith(`// ${rule}`) ? `${file}:${at + 1}` : [])),
    );

// A line that ends in `// rule` must be found, and no other line may be. ESLint must then report
// just what the audit does, for every rule.
export async function expectMarked(files, ...rules) {
  const project = createProject(files);
  const [report, linted] = await Promise.all([
    audit(project, "--rule", "text-direction=advice"),
    lint(project.dir),
  ]);
  expect(report.found("parse-error")).toEqual([]);
  for (const rule of rules) {
    expect(marked(files, rule)).not.toEqual([]);
    expect(report.found(rule), rule).toEqual(marked(files, rule));
  }
  const inEslint = linted.flatMap(({ file, messages }) =>
    messages.map(({ line, ruleId, message }) => `${file}:${line} ${ruleId} ${message}`),
  );
  const inAudit = report.findings
    .filter(({ rule }) => ALL_RULES.includes(rule))
    .map(({ file, line, rule, message }) => `${file}:${line} iconlayer/${rule} ${message}`);
  expect(inEslint.sort()).toEqual(inAudit.sort());
  return report;
}
