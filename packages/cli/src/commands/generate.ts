import type { Command } from "commander";
import type { GenerateOptions } from "../generate/generate.js";
import { addOutputOptions } from "../output/output-options.js";
import { addSourceOptions } from "../sources/source-options.js";

const HELP = `
Weights come from folders (bold/add.svg), suffixes (add-bold.svg) or Figma's
Weight=Bold. outline is regular, solid and filled are fill, and bulk is duotone.

Examples:
  iconlayer generate svg --out src/icons
  iconlayer generate svg --out src/icons --components --watch
  iconlayer generate svg --out src/icons --style broken=light
  iconlayer generate logos --out src/logos --color keep --check

Exit codes: 0 done, 1 a bad file or output that is out of date, 2 misuse.`;

export function addGenerateCommand(program: Command): void {
  const command = program
    .command("generate")
    .summary("turn a folder of SVG files into typed icon modules")
    .description("Write a typed module for each icon in a folder, an index and a name map.")
    .argument("<dir>", "the folder of SVG files, read with its subfolders");
  addSourceOptions(addOutputOptions(command))
    .option("--components", "also export components, such as <AddIcon /> and <AddBold />")
    .addHelpText("after", HELP)
    .action(async (dir: string, options: GenerateOptions) => {
      const { generate } = await import("../generate/generate.js");
      await generate(dir, options);
    });
}
