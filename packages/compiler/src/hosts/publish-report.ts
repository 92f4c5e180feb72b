import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { BuildPlan } from "../decide/build-plan.js";
import { createReport, type Cause, type Report } from "../decide/create-report.js";
import type { CompilerOptions } from "./compiler.js";

const explain = ({ because, file, line }: Cause): string =>
  file ? `${because}, at ${file}${line ? `:${line}` : ""}` : because;

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : [];

function formatIcon({ name, bytes, weights }: Report["icons"][number]): string[] {
  const reasons = [...new Set(weights.map(explain))].map((why) => {
    const names = weights.filter((each) => explain(each) === why).map(({ weight }) => weight);
    return `    ${names.join(", ")}: ${why}`;
  });
  return [`  ${name}, ${bytes} bytes`, ...reasons];
}

function formatNames({ file, line, kept, dropped, keepsAll }: Report["names"][number]): string {
  const why = keepsAll ? `: ${explain(keepsAll)}` : "";
  return `${file}:${line} keeps ${kept.length} of ${counted(kept.length + dropped.length, "name")}${why}`;
}

function formatReport(report: Report): string {
  const { icons, bytes, gzipBytes, libraryComponents, fullRuntime, partialRuntime } = report;
  const rest = [
    ...section(
      "Bundled as the library has them:",
      libraryComponents.map((each) => `${each.name}, ${each.bytes} bytes: ${explain(each)}`),
    ),
    ...section("The adapters stay in the bundle:", fullRuntime.map(explain)),
    ...section("A part of the runtime stays in the bundle:", partialRuntime.map(explain)),
  ];
  const nothingLeft =
    icons.length > 0
      ? "Every icon is compiled, so a production build has no adapters."
      : "No icon of a supported library was found.";
  return [
    `[iconlayer] ${counted(icons.length, "icon")}, ${bytes} bytes, ${gzipBytes} gzipped`,
    ...icons.flatMap(formatIcon),
    ...(rest.length > 0 ? rest : [nothingLeft]),
    ...section("Names:", report.names.map(formatNames)),
    ...section("Optional features stay in the bundle:", report.extraRuntime.map(explain)),
  ].join("\n");
}

/** Tells of a plan's warnings, and does what the `report` option asks. */
export function publishReport({ report, root }: CompilerOptions, plan: BuildPlan): void {
  for (const warning of plan.warnings) console.warn(`[iconlayer] ${warning}`);
  if (!report) return;
  const data = createReport(plan, root);
  if (report === true) return console.log(formatReport(data));
  const path = resolve(root, report);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${JSON.stringify(data, null, 2)}\n`);
}
