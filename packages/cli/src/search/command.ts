import type { Command } from "commander";
import { wholeNumber } from "../whole-number.js";
import type { SearchOptions } from "./search.js";

const HELP = `
Every word must match a name, an alias or a tag. Tags come from @phosphor-icons/core,
lucide-static and @tabler/icons, where those are installed. Each result ends with
the weights that its designers drew. Installed @iconify-json packages count too.

Examples:
  iconlayer search delete
  iconlayer search arrow left --library lucide --limit 20
  iconlayer search github --library react-icons/fa6 --json

Exit codes: 0 found, 1 no match or no library installed, 2 misuse.`;

export function addSearchCommand(program: Command): void {
  program
    .command("search")
    .summary("find an icon in the installed libraries")
    .description("Find icons in the installed libraries, and print their import lines.")
    .argument("<words...>", "what the icon is called, shows or means; a typo is forgiven")
    .option(
      "-l, --library <name>",
      "search only this package or set; repeatable",
      (name: string, earlier: string[] = []) => [...earlier, name],
    )
    .option("-n, --limit <count>", "the most results from each library", wholeNumber(), 5)
    .option("--json", "print the results as JSON")
    .addHelpText("after", HELP)
    .action(async (words: string[], options: SearchOptions) => {
      const { search } = await import("./search.js");
      search(words, options);
    });
}
