import { InvalidArgumentError, type Command } from "commander";
import { addOutputOptions } from "../output/output-options.js";
import { parseFolder } from "../output/parse-folder.js";
import { addSourceOptions } from "../sources/source-options.js";
import { addWeightOptions } from "../sources/weight-options.js";
import type { SpriteOptions } from "./sprite.js";

const HELP = `
A source is a folder of SVG files, a library or an @iconify-json package, whole
or with a list of its icons. Heart=like gives an icon another name, and
lucide:@icons.txt reads the list from a file.

Examples:
  iconlayer sprite svg --out src/sprite
  iconlayer sprite @phosphor-icons/react --out src/sprite --weights regular,fill
  iconlayer sprite svg lucide-react:Trash,Heart=like --out src/sprite
  iconlayer sprite svg --out src/sprite --public public/assets --base-url /assets/
  iconlayer sprite svg --out src/sprite --inline

Exit codes: 0 done, 1 a bad icon or output that is out of date, 2 misuse.`;

function parseBaseUrl(value: string): string {
  if (/^(data|blob|file):/i.test(value) || /[?#\\]/.test(value)) {
    throw new InvalidArgumentError(
      "Give the path that serves --public, such as /assets/. Browsers refuse a sprite from a data URL or a file: use --inline there.",
    );
  }
  return value.replace(/(?<=[^/])$/, "/");
}

export function addSpriteCommand(program: Command): void {
  const command = program
    .command("sprite")
    .summary("put SVG files or library icons in one cached sheet")
    .description("Write a content-hashed sprite sheet, and icons that draw from it through <use>.")
    .argument("<sources...>", "folders, libraries, or library:Name,Name");
  addOutputOptions(command)
    .option(
      "--public <dir>",
      "the folder for the sheet, which your server serves",
      parseFolder,
      "public",
    )
    .option("--base-url <path>", "the URL path of that folder", parseBaseUrl, "/")
    .option("--inline", "export a <SpriteSheet /> to render in the page, instead of a file");
  addSourceOptions(addWeightOptions(command, "all six"))
    .addHelpText("after", HELP)
    .action(async (sources: string[], options: SpriteOptions) => {
      const { sprite } = await import("./sprite.js");
      await sprite(sources, options);
    });
}
