import { CliError } from "../cli-error.js";
import { groupBy } from "../group-by.js";
import { count, list } from "../wording.js";

interface Problem {
  /** Names the file, the cause and the fix. */
  message: string;
  /** The same for problems that one message can stand for. */
  kind: string;
}

/** Up to this many problems of one kind are listed one by one. */
const MOST_LISTED = 3;

/** Collects a run's problems, so that one run names them all, and what it says at its end. */
export class Report {
  readonly #errors: Problem[] = [];
  readonly #warnings: Problem[] = [];
  readonly #notes = new Set<string>();

  /** @param isVerbose Lists every problem, instead of one of each kind. */
  constructor(readonly isVerbose = false) {}

  error(kind: string, message: string): void {
    this.#errors.push({ kind, message });
  }

  warn(kind: string, message: string): void {
    this.#warnings.push({ kind, message });
  }

  /** Adds a line to the summary. */
  note(line: string): void {
    this.#notes.add(line);
  }

  /** The first few items with commas, and a count of the rest. */
  some(items: readonly string[], limit = MOST_LISTED): string {
    if (this.isVerbose || items.length <= limit) return items.join(", ");
    const more = (items.length - limit).toLocaleString("en-US");
    return `${items.slice(0, limit).join(", ")} and ${more} more (--verbose lists them)`;
  }

  #toLines(problems: readonly Problem[]): string[] {
    return [...groupBy(problems, ({ kind }) => kind).values()].flatMap((group) => {
      const messages = [...new Set(group.map(({ message }) => message))];
      if (this.isVerbose || messages.length <= MOST_LISTED) return messages;
      return `${messages[0]} That is one of ${count(messages.length, "such case")} (--verbose lists them).`;
    });
  }

  /** Prints the warnings, and throws the errors. */
  settle(): void {
    for (const line of this.#toLines(this.#warnings.splice(0))) console.error(`warning: ${line}`);
    if (this.#errors.length === 0) return;
    const total = new Set(this.#errors.map(({ message }) => message)).size;
    throw new CliError(
      `${count(total, "problem")} in the icons, so nothing was written.\n${list(this.#toLines(this.#errors), Infinity)}`,
    );
  }

  /** Prints a run's result, and the summary under it. */
  finish(result: string): void {
    console.log([result, ...this.#notes].join("\n"));
  }
}
