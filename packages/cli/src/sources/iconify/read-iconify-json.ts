import type { IconifyJSON } from "@iconify/types";
import { readSource } from "@iconlayer/scan";
import { existsSync } from "node:fs";
import { CliError } from "../../cli-error.js";

const NUMBERS = ["left", "top", "width", "height", "rotate"];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Sets that other tools export have `null` for what is absent, and `"20"` for a number. */
function tidy(key: string, value: unknown): unknown {
  const isNumber = NUMBERS.includes(key) && typeof value === "string" && /^-?[\d.]+$/.test(value);
  return isNumber && Number.isFinite(+value) ? +value : (value ?? undefined);
}

const unreadable = (file: string, reason: string): CliError =>
  new CliError(`Cannot read ${file} (${reason}). Correct it, or reinstall its package.`);

/** One of the JSON files of an Iconify package. With a `fallback`, it may be missing. */
export function readIconifyJson<Content>(file: string, fallback?: Content): Content {
  if (fallback && !existsSync(file)) return fallback;
  let content: unknown;
  try {
    content = JSON.parse(readSource(file), tidy);
  } catch (error) {
    throw unreadable(file, (error as Error).message.split("\n")[0]!);
  }
  if (!isObject(content)) throw unreadable(file, "it holds no object");
  return content as Content;
}

/** A package's `icons.json`. What is wrong with a single icon shows when that icon is read. */
export function readIconifyData(file: string): IconifyJSON {
  const data = readIconifyJson<IconifyJSON>(file);
  if (!isObject(data.icons)) throw unreadable(file, 'it has no "icons"');
  return data;
}

/** What keeps an icon's data from being drawn, if anything. */
export function faultIn(icon: object): string | undefined {
  const fields = new Map(Object.entries(icon));
  if (typeof fields.get("body") !== "string") return "It has no body. Give it its SVG markup.";
  const name = NUMBERS.find((key) => fields.has(key) && !Number.isFinite(fields.get(key)));
  return name && `Its ${name} is ${JSON.stringify(fields.get(name))}. Give a number.`;
}
