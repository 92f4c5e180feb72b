import { CliError } from "../cli-error.js";
import { count, list } from "../wording.js";

/** Collects a run's problems, so that one run names them all. */
export class Report {
  readonly errors: string[] = [];
  readonly warnings: string[] = [];

  /** Prints the warnings, and throws the errors. */
  settle(): void {
    for (const warning of this.warnings.splice(0)) console.error(`warning: ${warning}`);
    if (this.errors.length === 0) return;
    throw new CliError(
      `${count(this.errors.length, "problem")} in the icons, so nothing was written.\n${list(this.errors, Infinity)}`,
    );
  }
}
