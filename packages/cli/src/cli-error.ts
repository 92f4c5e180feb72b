/** A failure that the user can fix. Its message names the cause and the fix, and no stack is shown. */
export class CliError extends Error {
  /** 1 when the work failed, 2 when the command was misused. */
  readonly exitCode: 1 | 2;

  constructor(message: string, exitCode: 1 | 2 = 1) {
    super(message);
    this.exitCode = exitCode;
  }
}
