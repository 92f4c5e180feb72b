// Runs every suite in ./suites, or those named on the command line. A suite's default export
// resolves to rows of { name, value, max?, min?, note? }, where `max` or `min` is its target.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";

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

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
for (const suite of wanted.length > 0 ? wanted : available) {
  console.log(`\n${suite}`);
  const { default: measure } = await import(new URL(`${suite}.js`, folder));
  for (const { name, value, max, min, note = "" } of await measure()) {
    const missed = value > max || value < min || Number.isNaN(value);
    const target = max !== undefined ? `<= ${max}` : min !== undefined ? `>= ${min}` : "";
    const figure = Number.isInteger(value) ? String(value) : value.toFixed(2);
    const verdict = target && `${target} ${missed ? "MISSED" : "met"}`;
    console.log(`  ${name.padEnd(56)} ${figure.padStart(8)}  ${verdict.padEnd(15)} ${note}`);
    if (missed) process.exitCode = 1;
  }
}
