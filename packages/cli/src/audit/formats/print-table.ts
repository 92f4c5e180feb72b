import { relativePath } from "@iconlayer/scan";
import { join } from "node:path";
import { groupBy } from "../../group-by.js";
import { installHint } from "../../install-hint.js";
import { printable } from "../../printable.js";
import { count, unreadConfigNote } from "../../wording.js";
import type { Cost, Finding, Place, Report, ReportedIcon, Summary } from "../report.js";

/** Places of one icon, advice of one rule, and directly drawn icons that the table shows without `--all`. */
const SHOWN = { places: 2, advice: 5, groups: 10 };

function size(bytes?: number): string {
  if (bytes === undefined) return "-";
  return bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} KB`;
}

function table(rows: string[][], numeric: readonly number[]): string[] {
  const widths = rows[0]!.map((_, at) => rows.reduce((w, row) => Math.max(w, row[at]!.length), 0));
  const pad = (cell: string, at: number): string =>
    numeric.includes(at) ? cell.padStart(widths[at]!) : cell.padEnd(widths[at]!);
  return rows.map((row) => `  ${row.map(pad).join("  ")}`.trimEnd());
}

function costLine({ bytes, compiledBytes }: Cost): string {
  if (bytes === undefined || compiledBytes === undefined) return "";
  const saving = bytes - compiledBytes;
  const weight = ` Their drawings weigh ${size(bytes)} gzipped`;
  if (saving === 0) return `${weight}, with no weight for the compiler to remove.`;
  return saving > 0
    ? `${weight}; the compiler would save ${size(saving)} (${Math.round((100 * saving) / bytes)}%).`
    : `${weight}; the compiler would add ${size(-saving)} of weights that are now derived in the browser.`;
}

export function budgetLine({
  budget,
  budgetedBytes,
  overBudget,
  outsideBudget,
}: Summary): string | false {
  if (budget === undefined) return false;
  const outside = outsideBudget ? ` With --strict it also counts ${outsideBudget.join(", ")}.` : "";
  return `${overBudget ? "Over" : "Within"} the budget: ${budgetedBytes} of ${budget} bytes.${outside}`;
}

export const countsLine = ({ errors, warnings, advice }: Summary): string =>
  `${count(errors, "error")}, ${count(warnings, "warning")}, ${count(advice, "piece")} of advice.`;

/** One line for each icon that is drawn directly, the most frequent first. */
function groupedRenders(findings: Finding[], at: (place: Place) => string): string[] {
  const groups = [...groupBy(findings, ({ subject }) => subject)].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const rows = groups.slice(0, SHOWN.groups).map(([subject, group]) => {
    const more = group.length > 1 ? `, ${group.length - 1} more` : "";
    return [subject, `${group.length}`, at(group[0]) + more];
  });
  const files = new Set(findings.map(({ file }) => file)).size;
  const rest = groups.length - rows.length;
  return [
    `  Icons in ${count(files, "file")} are out of IconProvider's reach. Draw them with <Icon>, or run \`iconlayer migrate\`.`,
    ...table(rows, [1]),
    `  ${rest > 0 ? `${count(rest, "more icon")}, and every place,` : "Every place"} with --all`,
  ];
}

function summaryLines({ summary, icons, findings }: Report, dir: string, strict = false): string[] {
  const { files, baselined, fixed, unreadable = [] } = summary;
  const notInstalled = summary.notInstalled.filter(
    (from) => !unreadable.some((each) => each.from === from),
  );
  const spared = findings.filter((each) => each.strict && each.severity === "warning").length;
  return [
    `${count(icons.length, "icon")} in ${count(files, "file")}.${icons.length > 0 ? costLine(summary) : ""}`,
    notInstalled.length > 0 &&
      `Not installed, so neither measured nor checked for missing names: ${notInstalled.join(", ")}.${installHint(dir, "audit")}`,
    ...unreadable.map(({ reason }) => reason),
    summary.skippedPackages &&
      `Skipped, as icon packages that the audit does not know: ${summary.skippedPackages.join(", ")}.`,
    ...(summary.unreadConfigs ?? []).map((path) =>
      unreadConfigNote(relativePath(".", join(dir, path))),
    ),
    budgetLine(summary),
    countsLine(summary),
    !strict && spared > 0 && `${count(spared, "warning")} can fail a run only with --strict.`,
    baselined > 0 && `The baseline holds back ${count(baselined, "finding")}.`,
    fixed > 0 &&
      `${count(fixed, "finding")} in the baseline no longer found: run --update-baseline.`,
  ].filter((line) => typeof line === "string");
}

/** The report for people. Paths are relative to the working folder, where terminals can open them. */
export function printTable(
  report: Report,
  dir: string,
  { all, strict }: { all?: boolean; strict?: boolean },
): string {
  const { icons, findings } = report;
  const prefix = relativePath(".", dir);
  const at = ({ file, line }: Place): string => `${prefix ? join(prefix, file) : file}:${line}`;

  const iconRow = ({ name, uses, bytes, compiledBytes }: ReportedIcon): string[] => {
    const looks = new Set(uses.flatMap(({ variants, weights }) => [...variants, ...weights]));
    const places = uses.slice(0, all ? Infinity : SHOWN.places).map(at);
    if (uses.length > places.length) places.push(`${uses.length - places.length} more`);
    const cells = [`${uses.length}`, size(bytes), size(compiledBytes), [...looks].join(" ") || "-"];
    return [name, ...cells, places.join(", ")];
  };
  const heading = ["Icon", "Uses", "Gzipped", "Compiled", "Variants", "Places"];
  const iconBlocks = [...groupBy(icons, ({ from }) => from)].map(([from, group]) => [
    `${from} (${count(group.length, "icon")})`,
    ...table([heading, ...group.map(iconRow)], [1, 2, 3]),
  ]);

  const findingBlock = (group: Finding[]): string[] => {
    const { severity, rule } = group[0]!;
    const title = `${severity}: ${rule} (${group.length})`;
    if (rule === "direct-render" && !all && group.length > SHOWN.advice) {
      return [title, ...groupedRenders(group, at)];
    }
    const shown = severity === "advice" && !all ? group.slice(0, SHOWN.advice) : group;
    return [
      title,
      ...shown.map((finding) => `  ${at(finding)}  ${finding.message}`),
      ...(shown.length < group.length ? [`  ${group.length - shown.length} more with --all`] : []),
    ];
  };
  // Errors come last, where the eye lands.
  const findingBlocks = ["advice", "warning", "error"].flatMap((wanted) => {
    const level = findings.filter(({ severity }) => severity === wanted);
    return [...groupBy(level, ({ rule }) => rule).values()].map(findingBlock);
  });

  return [...iconBlocks, ...findingBlocks, summaryLines(report, dir, strict)]
    .map((lines) => `${lines.map(printable).join("\n")}\n`)
    .join("\n");
}
