import { readFileSync } from "node:fs";
import { closest, distance } from "fastest-levenshtein";
import { CliError, isSystemError } from "../cli-error.js";
import { printable } from "../printable.js";
import { count, list } from "../wording.js";
import type { Choice, Target } from "./target.js";

/** By the old export name, the chosen icon, or `null` to keep the old one. */
export type Choices = ReadonlyMap<string, Choice | null>;

const EXAMPLE = '{ "OldName": "NewName", "KeptName": null }';
const STRING = /"(?:[^"\\]|\\.)*"/g;

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length;

function parseMap(path: string): { text: string; entries: [string, unknown][] } {
  let text = "";
  let parsed: unknown;
  try {
    text = readFileSync(path, "utf8").replace(/^\uFEFF/, "");
    parsed = JSON.parse(text);
  } catch (error) {
    if (isSystemError(error)) {
      throw new CliError(`The map ${path} cannot be read (${error.code}). Check its path.`, 2);
    }
    const offset = /position (\d+)/.exec((error as Error).message)?.[1];
    const place = offset ? `${path}:${lineAt(text, +offset)}` : path;
    throw new CliError(`${place}: This is not JSON. Write the map as ${EXAMPLE}.`, 2);
  }
  if (typeof parsed !== "object" || !parsed || Array.isArray(parsed)) {
    throw new CliError(`${path}:1: The map is not an object. Write it as ${EXAMPLE}.`, 2);
  }
  // What --json prints is a map too.
  const { matches } = parsed as { matches?: unknown };
  const entries = Array.isArray(matches)
    ? matches.map((match): [string, unknown] => [String(match?.from), match?.to])
    : Object.entries(parsed);
  return { text, entries };
}

/** The line of an entry's old name, or of its new name if that is given and follows. */
function lineOf(text: string, from: string, to?: unknown): number {
  const strings = [...text.matchAll(STRING)].map(({ 0: source, index }) => ({
    value: JSON.parse(source) as string,
    index,
    isKey: /^\s*:/.test(text.slice(index + source.length, index + source.length + 40)),
  }));
  const isOld = (value: string, at: number): boolean =>
    value === from && (strings[at]!.isKey || strings[at - 1]?.value === "from");
  const at = strings.findIndex(({ value }, index) => isOld(value, index));
  const found = strings.slice(at + 1, at + 3).find(({ value }) => value === to) ?? strings[at];
  return lineAt(text, found?.index ?? 0);
}

function suggest(name: string, names: readonly string[]): string {
  const nearest = names.length > 0 ? closest(name, names) : "";
  return nearest && distance(name, nearest) <= name.length / 2 ? ` Did you mean "${nearest}"?` : "";
}

/** Reads the file for `--map`. `oldNames` says whether a name can be replaced, and lists those in use. */
export function readMap(
  path: string,
  target: Target,
  oldNames: { has(name: string): boolean; used: readonly string[] },
): Choices {
  const { text, entries } = parseMap(path);
  const choices = new Map<string, Choice | null>();
  const problems: string[] = [];
  const complain = (line: number, problem: string): void =>
    void problems.push(printable(`${path}:${line}: ${problem}`));

  for (const [from, to] of entries) {
    const choice = typeof to === "string" ? target.find(to) : undefined;
    if (!oldNames.has(from)) {
      const advice = suggest(from, oldNames.used);
      complain(lineOf(text, from), `"${from}" is not an icon of the old library.${advice}`);
    } else if (choice || to === null) choices.set(from, choice ?? null);
    else if (typeof to === "string") {
      const names = target.icons.map(({ exportName }) => exportName);
      complain(lineOf(text, from, to), `${target.title} has no "${to}".${suggest(to, names)}`);
    } else complain(lineOf(text, from), `"${from}" needs an export's name, or null to keep it.`);
  }
  if (problems.length === 0) return choices;
  throw new CliError(
    `${count(problems.length, "problem")} in the map, so nothing was changed.\n${list(problems)}`,
    2,
  );
}
