import type { Command } from "commander";
import type { GenerateOptions } from "./generate.js";
import { addOutputOptions } from "../output/output-options.js";
import { addSourceOptions } from "../sources/source-options.js";
import { addWeightOptions } from "../sources/weight-options.js";

const HELP = `
A source is a folder of SVG files, a library or an @iconify-json package, whole
or with a list of its icons. Heart=like gives an icon another name, and
lucide:@icons.txt reads the list from a file.

With --weights the modules hold derived weights too, and --components import
@iconlayer/react/lite, so an app needs no plugin to stay small.

In a folder, weights come from subfolders (bold/add.svg), suffixes (add-line.svg,
add-fill.svg) or Figma's Style=Filled. A run ends with how it read those words.

Examples:
  iconlayer generate svg --out src/icons
  iconlayer generate svg --out src/icons --components --watch
  iconlayer generate tabler:Briefcase=work lucide:Mail --out src/icons
  iconlayer generate lucide:@icons.txt --out src/icons --components --weights regular,fill
  iconlayer generate @iconify-json/mdi:heart --out src/icons
  iconlayer generate node_modules/ionicons/dist/svg --out src/icons --exclude "*-sharp.svg"
  iconlayer generate svg --out src/icons --style broken=light
  iconlayer generate logos --out src/logos --color keep --check

Exit codes: 0 done, 1 a bad file or output that is out of date, 2 misuse.`;

export function addGenerateCommand(program: Command): void {
  const command = program
    .command("generate")
    .summary("turn SVG files or library icons into typed icon modules")
    .description("Write a typed module for each icon, an index and a name map.")
    .argument("<sources...>", "folders, libraries, or library:Name,Name");
  addSourceOptions(addWeightOptions(addOutputOptions(command), "those that are drawn"))
    .option("--components", "also export components, such as <AddIcon /> and <AddBold />")
    .addHelpText("after", HELP)
    .action(async (sources: string[], options: GenerateOptions) => {
      const { generate } = await import("./generate.js");
      await generate(sources, options);
    });
}
