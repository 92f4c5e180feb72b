import type { Command } from "commander";
import type { SwitchOptions } from "./run-switch.js";

const HELP = `
Each icon gets a match that is sure, likely or none. Only sure matches and those of --map are
applied. The rest keeps working in the old library, and is listed with the reason. The diff goes
to standard output and the list to standard error.

Examples:
  iconlayer switch --from lucide --to phosphor
  iconlayer switch --from lucide --to phosphor --review sheet.html
  iconlayer switch --from lucide --to phosphor --map choices.json --write
  iconlayer switch --from tabler --to ./svg --out src/icons --write
  iconlayer switch --to tabler --brand src/partner.ts`;

export function addSwitchCommand(program: Command): void {
  program
    .command("switch")
    .summary("move an app or a system to another icon library")
    .description("Match a project's icons to those of another library, and rewrite its code.")
    .argument("[dir]", "the folder to rewrite", ".")
    .option("--from <library>", "the library to leave (default: all but the new one)")
    .requiredOption("--to <library>", "the new library, or a folder of SVG files")
    .option("--write", "change the files instead of showing a diff")
    .option("--json", "print the matches as JSON instead of the diff")
    .option("--review <file>", "write an HTML sheet in which to compare and choose the matches")
    .option("--map <file>", "a JSON file of chosen matches, as the sheet saves it")
    .option("--brand <file>", "leave the code, and write a module for a provider's icons")
    .option("--out <dir>", "where the modules of a folder of SVG files are, or are to be written")
    .addHelpText("after", HELP)
    .action(async (dir: string, options: SwitchOptions) => {
      const { runSwitch } = await import("./run-switch.js");
      await runSwitch(dir, options);
    });
}
