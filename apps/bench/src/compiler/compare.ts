import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { median } from "../median.js";

const require = createRequire(import.meta.url);
const binOf = (name, path) => join(dirname(require.resolve(`${name}/package.json`)), path);

export const VITE = binOf("vite", "bin/vite.js");
export const VITEST = binOf("vitest", "vitest.mjs");
export const NEXT = binOf("next", "dist/bin/next");

export const VITE_CONFIG = {
  with: 'import iconlayer from "@iconlayer/compiler/vite"; export default { plugins: [iconlayer()] };',
  without: "export default {};",
};

/** Starts a script in a new Node process. `output()` is all that it has printed. */
export function start(cwd, ...args) {
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1" };
  // An earlier suite may have left a mode behind.
  delete env.NODE_ENV;
  const child = spawn(process.execPath, args, { cwd, env });
  let text = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (more) => (text += more));
  return { child, output: () => text, ended: once(child, "close") };
}

/** The milliseconds that a script takes, from the start of its process to the end. */
export async function timeScript(cwd, ...args) {
  const began = performance.now();
  const { output, ended } = start(cwd, ...args);
  const [code] = await ended;
  if (code !== 0) throw new Error(`${args.join(" ")} failed:\n${output()}`);
  return performance.now() - began;
}

/** Times `ours` and `peer` in turns, after one round that warms the disk cache. */
export async function compare(rounds, ours, peer) {
  const times = [];
  for (let round = 0; round <= rounds; round++) {
    const pair = round % 2 ? [await ours(), await peer()] : [await peer(), await ours()].reverse();
    if (round > 0) times.push(pair);
  }
  const [own, other] = [0, 1].map((side) => Math.round(median(times.map((pair) => pair[side]))));
  return { value: median(times.map(([a, b]) => a / b)), note: `${own} ms against ${other} ms` };
}
