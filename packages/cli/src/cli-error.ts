/** A failure that the user can fix. Its message names the cause and the fix, and no stack is shown. */
export class CliError extends Error {
  /** 1 when the work failed, 2 when the command was misused. */
  readonly exitCode: 1 | 2;

  constructor(message: string, exitCode: 1 | 2 = 1) {
    super(message);
    this.exitCode = exitCode;
  }
}

/** Whether the operating system refused something, as opposed to a fault in this program. */
export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "syscall" in error;
}
