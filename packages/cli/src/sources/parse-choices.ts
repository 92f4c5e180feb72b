import { readSource } from "@iconlayer/scan";
import { CliError, isSystemError } from "../cli-error.js";
import { printable } from "../printable.js";
import type { Choice } from "./parse-source.js";

function parseLine(line: string, place: string): Choice[] {
  const items = line
    .replace(/\s*=\s*/g, "=")
    .split(/[\s,]+/)
    .filter(Boolean);
  return items.map((item) => {
    const [name, as, ...more] = item.split("=");
    if (name && as !== "" && more.length === 0) return { name, as };
    const shown = printable(item);
    throw new CliError(`Cannot read "${shown}" in ${place}. Write Heart, or Heart=like.`, 2);
  });
}

function readList(path: string): Choice[] {
  try {
    return readSource(path)
      .split(/\r\n?|\n/)
      .flatMap((line, at) => parseLine(line.replace(/#.*/, ""), `${path}:${at + 1}`));
  } catch (error) {
    if (!isSystemError(error)) throw error;
    throw new CliError(
      `Cannot read the list ${path} (${error.code}). After the "@", name a text file of icons.`,
      2,
    );
  }
}

/** Reads what follows a set's name: `Heart,Star=favourite`, or `@icons.txt` for such a list in a file. */
export function parseChoices(list: string, set: string): Choice[] {
  const argument = `${set}:${list}`;
  const choices = list.startsWith("@") ? readList(list.slice(1)) : parseLine(list, argument);
  if (choices.length > 0) return choices;
  throw new CliError(`${argument} names no icon. List some, or drop the ":" for all.`, 2);
}
