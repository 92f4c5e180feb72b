import { isAbsolute, relative } from "node:path";
import { CliError, isSystemError } from "./cli-error.js";
import { printable } from "./printable.js";

const files = new WeakMap<object, string>();

/** Does some work on a file, so that an error which nobody expected can name it. */
export function atFile<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Error && !files.has(error)) files.set(error, path);
    throw error;
  }
}

function describe(error: unknown): string {
  // The system's own message has the path.
  if (isSystemError(error) && error.path) return error.message;
  const path = files.get(Object(error));
  const place = path && isAbsolute(path) ? relative(".", path) : path;
  const [cause] = (error instanceof Error ? error.message : String(error)).split("\n");
  return place ? `${place}: ${cause}` : cause!;
}

/** Prints an error and sets the exit code. An unexpected one takes one line, unless `stack` is set. */
export function reportError(error: unknown, { stack }: { stack?: boolean }): void {
  process.exitCode = error instanceof CliError ? error.exitCode : 1;
  if (error instanceof CliError) console.error(`error: ${error.message}`);
  else {
    const more = stack ? "" : " Run with --stack for the stack trace.";
    console.error(`error: ${printable(describe(error)).replace(/\.?$/, ".")}${more}`);
  }
  if (stack) console.error(error);
}
