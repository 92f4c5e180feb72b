import { readFileSync, writeFileSync } from "node:fs";

/** Gzipped bytes, by the name of the entry. */
export type SizeRecord = Record<string, number>;

const RECORD = new URL("../../sizes.json", import.meta.url);

/** Lets a fix or a new minifier through, and makes anything larger show in a diff of the record. */
const ALLOWED_GROWTH = 0.03;

export function readRecord(): SizeRecord {
  return JSON.parse(readFileSync(RECORD, "utf8")) as SizeRecord;
}

export function writeRecord(record: SizeRecord): void {
  writeFileSync(RECORD, `${JSON.stringify(record, null, 2)}\n`);
}

/** The most that an entry may weigh until it is recorded again. */
export function allowance(recorded: number): number {
  return Math.floor(recorded * (1 + ALLOWED_GROWTH));
}
