// Runs every suite in ./suites, or those named on the command line. A suite's default export
// resolves to its rows.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import type { Row } from "./row.js";

const isMissed = ({ value, max = Infinity, min = -Infinity }: Row): boolean =>
  !(value >= min && value <= max);

function verdictOf(row: Row): string {
  const outcome = isMissed(row) ? "MISSED" : "met";
  if (row.max !== undefined) return `<= ${row.max} ${outcome}`;
  return row.min === undefined ? "" : `>= ${row.min} ${outcome}`;
}

function printRow(row: Row): void {
  const { name, value, note = "" } = row;
  const figure = Number.isInteger(value) ? String(value) : value.toFixed(2);
  console.log(`  ${name.padEnd(56)} ${figure.padStart(8)}  ${verdictOf(row).padEnd(15)} ${note}`);
}

const folder = new URL("suites/", import.meta.url);
const available = readdirSync(folder)
  .filter((file) => file.endsWith(".js"))
  .map((file) => file.replace(/\.js$/, ""));
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !available.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${available.join(", ")}.`);
  process.exit(2);
}

async function runSuite(suite: string): Promise<void> {
  console.log(`\n${suite}: Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
  const { default: measure } = (await import(new URL(`${suite}.js`, folder).href)) as {
    default: () => Promise<Row[]>;
  };
  const rows = await measure();
  rows.forEach(printRow);
  if (rows.some(isMissed)) process.exitCode = 1;
}

if (wanted.length === 1) await runSuite(wanted[0]!);
else {
  // A process for each, or one suite would leave its build of React, and its garbage, to the next.
  for (const suite of wanted.length > 0 ? wanted : available) {
    const { status } = spawnSync(process.execPath, [import.meta.filename, suite], {
      stdio: "inherit",
    });
    if (status !== 0) process.exitCode = 1;
  }
}
