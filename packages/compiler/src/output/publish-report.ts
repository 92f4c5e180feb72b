import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Compiler } from "../compiler.js";
import { createReport, type Cause, type Report } from "./create-report.js";

const explain = ({ because, file, line }: Cause): string =>
  file ? `${because}, at ${file}${line ? `:${line}` : ""}` : because;

function formatReport({ icons, bytes, gzipBytes, fullRuntime }: Report): string {
  const count = `${icons.length} ${icons.length === 1 ? "icon" : "icons"}`;
  return [
    `[iconlayer] ${count}, ${bytes} bytes, ${gzipBytes} gzipped`,
    ...icons.flatMap((icon) => [
      `  ${icon.name}, ${icon.bytes} bytes`,
      ...[...new Set(icon.weights.map(explain))].map((why) => {
        const weights = icon.weights.filter((each) => explain(each) === why);
        return `    ${weights.map(({ weight }) => weight).join(", ")}: ${why}`;
      }),
    ]),
    fullRuntime.length > 0
      ? "The adapters stay in the bundle:"
      : "Every icon is compiled, so a production build has no adapters.",
    ...fullRuntime.map((cause) => `  ${explain(cause)}`),
  ].join("\n");
}

/** Does what the `report` option asks. */
export function publishReport(compiler: Compiler): void {
  const { report, root } = compiler.options;
  if (!report) return;
  const data = createReport(compiler.plan);
  if (report === true) return console.log(formatReport(data));
  const path = resolve(root, report);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${JSON.stringify(data, null, 2)}\n`);
}
