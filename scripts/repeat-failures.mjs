// Every suite runs even when one fails, so a failure can be thousands of lines above the end of the
// output, which is all that a terminal or a CI page shows.
import { existsSync, readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";

const LINES_PER_TASK = 80;

/**
 * Prints again the last lines of each task that failed.
 * @param {string} logFile What turbo wrote for `--log-file`.
 */
export function repeatFailures(logFile) {
  if (!existsSync(logFile)) return;
  /** @type {{ source: string, text: string }[]} */
  const lines = JSON.parse(readFileSync(logFile, "utf8"));
  const failed = lines
    .filter(({ source }) => source === "turbo")
    .map(({ text }) => stripVTControlCharacters(text).trim())
    .find((text) => text.startsWith("Failed:"));
  for (const task of failed?.split(/[\s,]+/).slice(1) ?? []) {
    const output = lines.filter(({ source }) => source === task).map(({ text }) => text);
    console.error(`\nThe end of ${task}:\n\n${output.slice(-LINES_PER_TASK).join("\n")}`);
  }
}
