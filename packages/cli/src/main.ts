import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { addAuditCommand } from "./audit/command.js";
import { addCatalogCommand } from "./catalog/command.js";
import { addGenerateCommand } from "./generate/command.js";
import { addMigrateCommand } from "./migrate/command.js";
import { reportError } from "./report-error.js";
import { addSearchCommand } from "./search/command.js";
import { addSpriteCommand } from "./sprite/command.js";
import { addSwitchCommand } from "./switch/command.js";

/** Runs the command line. The exit code is 0 for success, 1 for failure and 2 for misuse. */
export async function main(argv: readonly string[]): Promise<void> {
  const { version } = createRequire(import.meta.url)("../../package.json") as { version: string };
  const program = new Command("iconlayer")
    .description("Generate, find and govern the icons of a React project.")
    .version(version)
    .option("--stack", "print the stack trace of an error")
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("Run it with --help for the options and examples.")
    .exitOverride();
  addGenerateCommand(program);
  addSpriteCommand(program);
  addCatalogCommand(program);
  addSearchCommand(program);
  addAuditCommand(program);
  addMigrateCommand(program);
  addSwitchCommand(program);

  // A reader such as `head` may close the pipe before the output ends.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });

  process.on("uncaughtException", (error) => {
    reportError(error, program.opts());
    process.exit();
  });

  try {
    await program.parseAsync(argv);
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else reportError(error, program.opts());
  }
}
