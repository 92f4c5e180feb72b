import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * @param {string} path
 * @param {import("node:crypto").Hash} hash
 */
function hashOf(path, hash) {
  if (!statSync(path).isDirectory()) return hash.update(readFileSync(path));
  for (const name of readdirSync(path).sort()) hashOf(join(path, name), hash.update(name));
  return hash;
}

/**
 * Calls `make("generated/<name>")`, unless that folder was made from the same files and folders.
 * @param {string} name
 * @param {string[]} inputs
 * @param {(out: string) => unknown} make
 */
export async function cached(name, inputs, make) {
  const out = `generated/${name}`;
  const stamp = `${out}.stamp`;
  const key = inputs.reduce((hash, path) => hashOf(path, hash), createHash("sha256")).digest("hex");
  if (existsSync(out) && existsSync(stamp) && readFileSync(stamp, "utf8") === key) return;

  console.log(`Generating ${out}`);
  // The stamp goes first, so that an interrupted run is not taken for a finished one.
  rmSync(stamp, { force: true });
  rmSync(out, { recursive: true, force: true });
  mkdirSync(out, { recursive: true });
  await make(out);
  writeFileSync(stamp, key);
}
