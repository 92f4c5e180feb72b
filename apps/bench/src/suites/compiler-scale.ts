import { join } from "node:path";
import { compare, start, timeScript, VITE } from "../compiler/compare.js";
import { largeProject } from "../compiler/large-project.js";
import { inProject } from "../compiler/project.js";
import { median } from "../median.js";

const TIME_PLUGIN = join(import.meta.dirname, "../compiler/time-plugin.js");
const RUN_WEBPACK = join(import.meta.dirname, "../compiler/run-webpack.js");

const compareWebpack = (root) =>
  compare(
    3,
    () => timeScript(root, RUN_WEBPACK, "--compiled"),
    () => timeScript(root, RUN_WEBPACK),
  );

const compareVite = (root) =>
  compare(
    5,
    () => timeScript(root, VITE, "build", "--config", "with.config.js"),
    () => timeScript(root, VITE, "build", "--config", "without.config.js"),
  );

async function timeInPlugin(root) {
  const times = [];
  for (let round = 0; round < 3; round++) {
    const { output, ended } = start(root, TIME_PLUGIN);
    const [code] = await ended;
    if (code !== 0) throw new Error(output());
    times.push(Number(output()));
  }
  return median(times);
}

/** A build of one large app with the plugin, over the same build without it. */
export default async function measure() {
  const rows = [];
  for (const [bundler, compareBuilds, fromRoot] of [
    ["Vite", compareVite, true],
    ["Vite", compareVite, false],
    ["webpack", compareWebpack, false],
  ]) {
    rows.push({
      name: `${bundler}, 5,000 files, icons from ${fromRoot ? "the roots" : "their own modules"}`,
      max: 1.1,
      ...(await inProject(largeProject(5000, fromRoot), compareBuilds)),
    });
  }

  const times = [];
  for (const size of [2500, 5000, 10_000]) {
    times.push(await inProject(largeProject(size, true), timeInPlugin));
  }
  // Anything worse than linear growth takes more than twice as long for twice the files.
  const [small, medium, large] = times;
  rows.push({
    name: "time in the plugin, 10,000 files over 5,000",
    value: large / medium,
    max: 2,
    note: `${[small, medium, large].map(Math.round).join(", ")} ms for 2,500, 5,000, 10,000`,
  });
  return rows;
}
