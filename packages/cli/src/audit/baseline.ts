import { byText, readSource, isInside, relativePath } from "@iconlayer/scan";
import { existsSync, mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { CliError } from "../cli-error.js";
import type { Finding } from "./report.js";
import { replaceFile } from "../replace-file.js";

/** Counts and not lines, so that an edit elsewhere in a file brings nothing back. */
interface Entry {
  /** Relative to the baseline's own folder, so that one baseline serves any `dir`. */
  file: string;
  rule: string;
  subject: string;
  count: number;
}

const FORMAT = 1;
const keyOf = ({ file, rule, subject }: Entry): string => JSON.stringify([file, rule, subject]);

function isEntry(value: unknown): value is Entry {
  const { file, rule, subject, count } = Object(value) as Entry;
  return [file, rule, subject].every((text) => typeof text === "string") && Number.isInteger(count);
}

function readEntries(path: string): Entry[] {
  let stored: { iconlayerBaseline?: unknown; findings?: unknown };
  try {
    stored = Object(JSON.parse(readSource(path))) as typeof stored;
  } catch (error) {
    throw new CliError(
      `The baseline ${path} cannot be read: ${(error as Error).message}. Repair it, or delete it and run with --update-baseline.`,
      2,
    );
  }
  const { iconlayerBaseline: format, findings } = stored;
  if (typeof format === "number" && format > FORMAT) {
    throw new CliError(
      `The baseline ${path} has format ${format}, and this version reads format ${FORMAT}. Update @iconlayer/cli.`,
      2,
    );
  }
  if (format !== FORMAT || !Array.isArray(findings) || !findings.every(isEntry)) {
    throw new CliError(
      `${path} is not an Iconlayer baseline. Name another file, and create it with --update-baseline.`,
      2,
    );
  }
  return findings;
}

/** The findings that a project has accepted for now. */
export class Baseline {
  readonly #path: string;
  readonly #dir: string;
  #entries: Entry[];

  /** Reads the file, so that a bad one stops the run before any work. `dir` is the audited folder. */
  constructor(path: string, dir: string, mayBeNew: boolean) {
    const exists = existsSync(path);
    if (!exists && !mayBeNew) {
      throw new CliError(
        `The baseline ${path} does not exist. Create it with --update-baseline.`,
        2,
      );
    }
    this.#entries = exists ? readEntries(path) : [];
    this.#path = resolve(path);
    this.#dir = resolve(dir);
  }

  #entryOf({ file, rule, subject, strict }: Finding): Entry {
    const fromHere = relativePath(dirname(this.#path), resolve(this.#dir, file));
    // Counted apart, or it would make a recorded finding of the same subject seem to multiply.
    return { file: fromHere, rule, subject: strict ? `${subject} (strict)` : subject, count: 0 };
  }

  #count(findings: readonly Finding[]): Map<string, Entry> {
    const counted = new Map<string, Entry>();
    for (const finding of findings) {
      const entry = this.#entryOf(finding);
      const key = keyOf(entry);
      if (!counted.has(key)) counted.set(key, entry);
      counted.get(key)!.count++;
    }
    return counted;
  }

  #audited({ file }: Entry): boolean {
    return isInside(this.#dir, resolve(dirname(this.#path), file));
  }

  /** Records the errors and warnings, and keeps what is on record for other folders. */
  update(findings: readonly Finding[]): void {
    const current = this.#count(findings.filter(({ severity }) => severity !== "advice"));
    this.#entries = [
      ...this.#entries.filter((entry) => !this.#audited(entry)),
      ...current.values(),
    ];
    this.#entries.sort((a, b) => byText(keyOf(a), keyOf(b)));
    // One entry to a line, which version control merges well.
    const lines = this.#entries.map((entry) => `\n    ${JSON.stringify(entry)}`).join(",");
    const text = `{\n  "iconlayerBaseline": ${FORMAT},\n  "findings": [${lines && `${lines}\n  `}]\n}\n`;
    try {
      mkdirSync(dirname(this.#path), { recursive: true });
      replaceFile(this.#path, Buffer.from(text));
    } catch (error) {
      throw new CliError(`The baseline cannot be written: ${(error as Error).message}.`);
    }
  }

  /** A finding that has multiplied is shown in every place, since any of them may be the new one. */
  apply(findings: readonly Finding[]): { shown: Finding[]; fixed: number } {
    const current = this.#count(findings);
    const accepted = new Map(this.#entries.map((entry) => [keyOf(entry), entry.count]));
    const shown = findings.filter((finding) => {
      const key = keyOf(this.#entryOf(finding));
      return current.get(key)!.count > (accepted.get(key) ?? 0);
    });
    let fixed = 0;
    for (const entry of this.#entries.filter((entry) => this.#audited(entry))) {
      fixed += Math.max(0, entry.count - (current.get(keyOf(entry))?.count ?? 0));
    }
    return { shown, fixed };
  }
}
