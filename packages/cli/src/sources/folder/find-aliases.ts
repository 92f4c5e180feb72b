import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Placement } from "../naming/place-files.js";
import { placePlainly } from "../naming/place-plainly.js";
import type { SourceOptions } from "../source-options.js";

/** Where `generate`, `sprite` and `catalog` list their names as a type. */
const NAME_LISTS = ["names.ts", "names.d.ts", "index.d.ts", "index.d.mts"];

function namesWrittenTo(out: string): Set<string> {
  const files = NAME_LISTS.map((name) => join(out, name)).filter((file) => existsSync(file));
  const text = files.map((file) => readFileSync(file, "utf8")).join("\n");
  return new Set([...text.matchAll(/^ {2}\| "(.+)"/gm)].map(([, name]) => name!));
}

/**
 * The files that the plain rules give another name. Those rules refuse a whole folder for one collision, so
 * for such a folder only the names that the output already has can be in use.
 */
export function findAliases(
  placements: readonly Placement[],
  root: string,
  { out, style = new Map() }: SourceOptions,
): Placement[] {
  const plain = placePlainly(placements.map(({ path }) => path).sort(), style, root);
  const current = new Set(placements.map(({ name }) => name));
  const aliases = plain.filter(({ name }) => !current.has(name));
  const slots = new Set(plain.map(({ name, weight }) => `${name} ${weight}`));
  if (slots.size === plain.length) return aliases;
  const written = namesWrittenTo(out);
  return aliases.filter(({ name }) => written.has(name));
}
