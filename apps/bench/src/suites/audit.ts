import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeProject } from "../audit/write-project.js";
import { median } from "../median.js";

interface Report {
  icons: { bytes: number; uses: unknown[] }[];
  summary: { files: number };
}

const FILES = 10_000;
const ROUNDS = 3;
const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const CLI = here("../../node_modules/@iconlayer/cli/bin/iconlayer.js");

const PRINT_USAGE = `data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))`;

/** A whole process, from start to exit. Its processor time holds on a busy machine too. */
function time(cwd: string, ...args: string[]) {
  const start = performance.now();
  const options = { cwd, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const result = spawnSync(process.execPath, ["--import", PRINT_USAGE, ...args], options);
  const seconds = (performance.now() - start) / 1000;
  assert.equal(result.status, 0, result.stderr);
  const usage: NodeJS.ResourceUsage = JSON.parse(result.stderr.trim().split("\n").at(-1)!);
  const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return { ...result, seconds, cpuSeconds, megabytes: Math.round(usage.maxRSS / 1000) };
}

export default async function measure() {
  const dir = mkdtempSync(join(tmpdir(), "iconlayer-bench-"));
  try {
    symlinkSync(here("../../node_modules"), join(dir, "node_modules"), "junction");
    const { bytes, uses, icons } = await writeProject(dir, FILES);
    const rounds = Array.from({ length: ROUNDS }, () => {
      const peer = time(dir, here("../audit/parse-all.js"), "src");
      const audit = time(dir, CLI, "audit", "--json");
      const report: Report = JSON.parse(audit.stdout);
      const found = report.icons.filter((icon) => icon.bytes > 0).flatMap((icon) => icon.uses);
      assert.deepEqual([report.summary.files, found.length], [FILES, uses]);
      const { seconds, cpuSeconds, megabytes } = audit;
      return {
        seconds,
        megabytes,
        ratio: seconds / peer.seconds,
        cpu: cpuSeconds / peer.cpuSeconds,
      };
    });
    const migrate = time(dir, CLI, "migrate");
    assert.match(migrate.stderr, new RegExp(`Would migrate ${uses.toLocaleString("en-US")} icons`));

    const note = `${Math.round(bytes / 1e6)} MB of TSX, ${uses} uses of ${icons} icons`;
    return [
      {
        name: "audit of 10,000 files, seconds",
        value: median(rounds.map(({ seconds }) => seconds)),
        note,
      },
      {
        name: "audit / parsing the files alone",
        value: median(rounds.map(({ ratio }) => ratio)),
        max: 5,
      },
      {
        name: "the same in processor time, of all threads",
        value: median(rounds.map(({ cpu }) => cpu)),
      },
      { name: "audit's peak memory, MB", value: median(rounds.map(({ megabytes }) => megabytes)) },
      { name: "migrate of the same files to a diff, seconds", value: migrate.seconds },
    ];
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}
