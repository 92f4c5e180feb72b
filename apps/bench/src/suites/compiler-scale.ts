import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { clearCache, compare, start, timeScript, VITE, type Side } from "../compiler/compare.js";
import { largeProject } from "../compiler/large-project.js";
import { inProject } from "../compiler/project.js";
import { median } from "../median.js";
import type { Row } from "../row.js";

const TIME_PLUGIN = join(import.meta.dirname, "../compiler/time-plugin.js");
const RUN_WEBPACK = join(import.meta.dirname, "../compiler/run-webpack.js");

const compareWebpack = (root: string) =>
  compare(
    3,
    () => timeScript(root, RUN_WEBPACK, "--compiled"),
    () => timeScript(root, RUN_WEBPACK),
  );

const editIn = (file: string) => (root: string) => appendFileSync(join(root, file), "// Edited.\n");

/** What happens before each build with the plugin. */
const VITE_BUILDS = [
  { name: "first build", prepare: clearCache, max: 1.4, rounds: 7 },
  { name: "repeated build", prepare: () => {}, max: 1.15, rounds: 15 },
  { name: "a file with icons edited", prepare: editIn("src/feature-0/part-10.tsx") },
];

async function compareVite(root: string, title: string): Promise<Row[]> {
  const time = (side: Side) => timeScript(root, VITE, "build", "--config", `${side}.config.js`);
  const rows: Row[] = [];
  for (const { name, prepare, max, rounds = 3 } of VITE_BUILDS) {
    const ours = (): Promise<number> => {
      prepare(root);
      return time("with");
    };
    rows.push({
      name: `${title}: ${name}`,
      max,
      ...(await compare(rounds, ours, () => time("without"))),
    });
  }
  return rows;
}

async function timeInPlugin(root: string): Promise<number> {
  const times = [];
  for (let round = 0; round < 3; round++) {
    clearCache(root);
    const { output, ended } = start(root, TIME_PLUGIN);
    const [code] = await ended;
    if (code !== 0) throw new Error(output());
    times.push(Number(output()));
  }
  return median(times);
}

/** A build of one large app with the plugin, over the same build without it. */
export default async function measure(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const fromRoot of [true, false]) {
    const title = `Vite, 5,000 files, icons from ${fromRoot ? "the roots" : "their own modules"}`;
    rows.push(
      ...(await inProject(largeProject(5000, fromRoot), (root) => compareVite(root, title))),
    );
  }
  rows.push({
    name: "webpack, 5,000 files, icons from their own modules",
    max: 1.1,
    ...(await inProject(largeProject(5000, false), compareWebpack)),
  });

  const timeFor = (size: number) => inProject(largeProject(size, true), timeInPlugin);
  // Anything worse than linear growth takes more than twice as long for twice the files.
  const [small, medium, large] = [await timeFor(2500), await timeFor(5000), await timeFor(10_000)];
  rows.push({
    name: "time in the plugin, 10,000 files over 5,000",
    value: large / medium,
    max: 2,
    note: `${[small, medium, large].map(Math.round).join(", ")} ms for 2,500, 5,000, 10,000`,
  });
  return rows;
}
