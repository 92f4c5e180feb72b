import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { median } from "../median.js";

const require = createRequire(import.meta.url);
const binOf = (name: string, path: string): string =>
  join(dirname(require.resolve(`${name}/package.json`)), path);

export const VITE = binOf("vite", "bin/vite.js");
export const VITEST = binOf("vitest", "vitest.mjs");
export const NEXT = binOf("next", "dist/bin/next");

export type Side = "with" | "without";

export const VITE_CONFIG = {
  with: 'import iconlayer from "@iconlayer/compiler/vite"; export default { plugins: [iconlayer()] };',
  without: "export default {};",
};

export const NEXT_CONFIG = {
  with: 'import withIconlayer from "@iconlayer/compiler/next"; export default withIconlayer();',
  without: "export default {};",
};

/** Starts a script in a new Node process. `output()` is all that it has printed. */
export function start(cwd: string, ...args: string[]) {
  const env: NodeJS.ProcessEnv = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1" };
  // An earlier suite may have left a mode behind.
  delete env.NODE_ENV;
  const child = spawn(process.execPath, args, { cwd, env });
  let text = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (more) => (text += more));
  return { child, output: () => text, ended: once(child, "close") };
}

/** The milliseconds that a script takes, from the start of its process to the end. */
export async function timeScript(cwd: string, ...args: string[]): Promise<number> {
  const began = performance.now();
  const { output, ended } = start(cwd, ...args);
  const [code] = await ended;
  if (code !== 0) throw new Error(`${args.join(" ")} failed:\n${output()}`);
  return performance.now() - began;
}

/** Times `ours` and `peer` in turns, after one round that warms the disk cache. */
export async function compare(
  rounds: number,
  ours: () => Promise<number>,
  peer: () => Promise<number>,
): Promise<{ value: number; note: string }> {
  const times: { own: number; other: number }[] = [];
  for (let round = 0; round <= rounds; round++) {
    const pair =
      round % 2
        ? { own: await ours(), other: await peer() }
        : { other: await peer(), own: await ours() };
    if (round > 0) times.push(pair);
  }
  const typical = (side: "own" | "other"): number =>
    Math.round(median(times.map((pair) => pair[side])));
  return {
    value: median(times.map(({ own, other }) => own / other)),
    note: `${typical("own")} ms against ${typical("other")} ms`,
  };
}

/** Makes the next start in a project its first, for the compiler. */
export function clearCache(root: string): void {
  rmSync(join(root, "node_modules/.cache/iconlayer"), { recursive: true, force: true });
}
