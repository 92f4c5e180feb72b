import type { Command } from "commander";
import type { MigrateOptions } from "./run-migrate.js";

export function addMigrateCommand(program: Command): void {
  program
    .command("migrate")
    .description("Rewrite direct use of icon libraries to <Icon> and <IconProvider>.")
    .argument("[dir]", "the folder to rewrite", ".")
    .option("--write", "change the files instead of showing a diff")
    .option(
      "--accept-stylesheet",
      "go on although @iconlayer/react/styles.css will realign the icons",
    )
    .addHelpText(
      "after",
      `
What would not look the same afterwards is left as it is, and listed with the reason. The diff
goes to standard output and the list to standard error.

Examples:
  iconlayer migrate
  iconlayer migrate src/settings --write
  iconlayer migrate > icons.patch`,
    )
    .action(async (dir: string, options: MigrateOptions) => {
      const { runMigrate } = await import("./run-migrate.js");
      await runMigrate(dir, options);
    });
}
