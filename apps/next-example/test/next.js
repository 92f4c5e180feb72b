import { execFile, spawn } from "node:child_process";
import { createRequire } from "node:module";
import { promisify } from "node:util";

const next = createRequire(import.meta.url).resolve("next/dist/bin/next");
const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" };

/** Runs `next build` in a folder, and resolves to what it printed. */
export async function buildNext(cwd, ...flags) {
  const { stdout } = await promisify(execFile)(process.execPath, [next, "build", ...flags], {
    cwd,
    env,
  });
  return stdout;
}

/** Serves a built app on a free loopback port. */
export function startNext(cwd) {
  const child = spawn(process.execPath, [next, "start", "-H", "127.0.0.1", "-p", "0"], {
    cwd,
    env,
  });
  let output = "";
  return new Promise((resolve, reject) => {
    const read = (chunk) => {
      output += chunk;
      const url = /http:\/\/127\.0\.0\.1:\d+/.exec(output)?.[0];
      if (url && output.includes("Ready")) resolve({ url, close: () => child.kill() });
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.on("exit", () => reject(new Error(`next start ended:\n${output}`)));
  });
}
